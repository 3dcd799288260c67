/** One class per command. Commands parse and delegate. */
@NullMarked
package kata.cli.command;

import org.jspecify.annotations.NullMarked;
