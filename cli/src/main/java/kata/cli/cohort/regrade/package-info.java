/** Finds learners' sources, and grades them in a sandbox. */
@NullMarked
package kata.cli.cohort.regrade;

import org.jspecify.annotations.NullMarked;
