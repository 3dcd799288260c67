/** Proves a pack's graders on its starters, right answers and mistakes. */
@NullMarked
package kata.cli.verify;

import org.jspecify.annotations.NullMarked;
