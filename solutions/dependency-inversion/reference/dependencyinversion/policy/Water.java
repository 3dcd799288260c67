package dependencyinversion.policy;

/** What the rule needs done. */
@FunctionalInterface
public interface Water {
    void give(Bed bed, int seconds);
}
