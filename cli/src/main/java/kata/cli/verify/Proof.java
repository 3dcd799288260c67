package kata.cli.verify;

import java.util.List;

/** What verifying one kata showed. It holds when there are no findings. */
public record Proof(String kata, List<Graded> answers, List<Finding> findings) {
    public boolean holds() {
        return findings.isEmpty();
    }
}
