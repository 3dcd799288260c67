/** Shows results and progress. Nothing here grades. */
@NullMarked
package kata.cli.render;

import org.jspecify.annotations.NullMarked;
