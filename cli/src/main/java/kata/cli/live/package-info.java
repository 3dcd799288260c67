/** The learner's side of a live cohort. */
@NullMarked
package kata.cli.live;

import org.jspecify.annotations.NullMarked;
