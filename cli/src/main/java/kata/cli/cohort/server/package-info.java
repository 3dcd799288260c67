/** The live dashboard and the learners' endpoint. It never runs learner code. */
@NullMarked
package kata.cli.cohort.server;

import org.jspecify.annotations.NullMarked;
