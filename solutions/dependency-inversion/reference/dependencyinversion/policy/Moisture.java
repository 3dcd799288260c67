package dependencyinversion.policy;

import java.util.OptionalInt;

/** What the rule needs to know about the soil. */
@FunctionalInterface
public interface Moisture {
    /** Returns a bed's moisture in percent, or nothing if there is no reading. */
    OptionalInt percentIn(Bed bed);
}
