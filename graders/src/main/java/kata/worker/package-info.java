/** The JVM in which learner code runs. */
@NullMarked
package kata.worker;

import org.jspecify.annotations.NullMarked;
