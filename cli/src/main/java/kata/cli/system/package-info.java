/** The machine: folders, files, the JDK, and the two ways in which a command can fail. */
@NullMarked
package kata.cli.system;

import org.jspecify.annotations.NullMarked;
