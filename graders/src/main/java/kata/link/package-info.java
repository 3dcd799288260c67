/** Fits a grader to the API that a learner's code has so far. */
@NullMarked
package kata.link;

import org.jspecify.annotations.NullMarked;
