/** One check's view of the learner's code, and the wording of what that code did. Not part of the probe API. */
@NullMarked
package kata.attempt;

import org.jspecify.annotations.NullMarked;
