/** The API that graders are written against. Packs depend on it, so it only ever grows. */
@NullMarked
package kata.probe;

import org.jspecify.annotations.NullMarked;
