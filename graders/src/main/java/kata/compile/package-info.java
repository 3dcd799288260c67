/** Compiles sources in memory, and words the compiler's errors for a learner. */
@NullMarked
package kata.compile;

import org.jspecify.annotations.NullMarked;
