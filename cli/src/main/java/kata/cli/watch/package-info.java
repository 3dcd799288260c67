/** Checks on every save, on a full screen or as a stream of reports. */
@NullMarked
package kata.cli.watch;

import org.jspecify.annotations.NullMarked;
