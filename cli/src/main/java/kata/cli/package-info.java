/** The entry point. */
@NullMarked
package kata.cli;

import org.jspecify.annotations.NullMarked;
