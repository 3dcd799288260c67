/** Class lists as spreadsheets and gradebooks save them, and who on them is which learner. */
@NullMarked
package kata.cli.cohort.roster;

import org.jspecify.annotations.NullMarked;
