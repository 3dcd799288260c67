/** What a learner does with a kata, whether from a command or from the watch screen. */
@NullMarked
package kata.cli.practice;

import org.jspecify.annotations.NullMarked;
