/** What the command and its worker say to each other. Both ends always come from one release. */
@NullMarked
package kata.wire;

import org.jspecify.annotations.NullMarked;
