/** Class-data archives, which let both JVMs start in a fraction of the time. */
@NullMarked
package kata.cli.startup;

import org.jspecify.annotations.NullMarked;
