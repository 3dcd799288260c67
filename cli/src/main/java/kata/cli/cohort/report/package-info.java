/** What a cohort's data adds up to, in each format. Nothing here grades. */
@NullMarked
package kata.cli.cohort.report;

import org.jspecify.annotations.NullMarked;
