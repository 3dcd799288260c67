/** The katas that can be started, as compiled packs list them. */
@NullMarked
package kata.cli.catalogue;

import org.jspecify.annotations.NullMarked;
