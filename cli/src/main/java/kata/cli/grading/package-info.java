/** Supervises workers, and turns what they report into one immutable result. */
@NullMarked
package kata.cli.grading;

import org.jspecify.annotations.NullMarked;
