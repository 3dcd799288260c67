package kata.cli.verify;

import java.nio.file.Path;

/**
 * A broken rule, worded for a kata's author.
 *
 * @param file the file to change
 * @param line the line in it, or 0
 */
public record Finding(Rule rule, Path file, int line, String message) {
    /** What every kata is held to. */
    public enum Rule {
        /** The manifests can be read, and the starter, the reference and the grader compile. */
        BUILDS,
        /** The starter does not pass, and fails on the lesson. */
        STARTER,
        /** The reference passes everything. */
        REFERENCE,
        /** A differently built right answer passes. */
        OTHER_ANSWER,
        /** Three mistakes, one of them a shortcut, each fail on the check that they name. */
        MISTAKES,
        /** Every required check can fail. */
        CHECKS_CAN_FAIL,
        /** The hints rise from a question. */
        HINTS,
        /** Every failure is worded for a learner. */
        EVIDENCE,
        /** Every run gives the same verdicts. */
        STEADY
    }
}
