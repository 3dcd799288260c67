/** A cohort's SQLite file. One class per group of tables. */
@NullMarked
package kata.cli.cohort.store;

import org.jspecify.annotations.NullMarked;
