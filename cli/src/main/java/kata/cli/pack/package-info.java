/** Packs as their authors write them, and their compiled form. */
@NullMarked
package kata.cli.pack;

import org.jspecify.annotations.NullMarked;
