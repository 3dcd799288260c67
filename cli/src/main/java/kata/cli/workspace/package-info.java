/** A learner's folder: scaffolded katas and the progress log. */
@NullMarked
package kata.cli.workspace;

import org.jspecify.annotations.NullMarked;
