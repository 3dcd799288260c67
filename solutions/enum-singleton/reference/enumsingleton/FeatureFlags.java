package enumsingleton;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The application's one set of feature switches. A feature is off until it is enabled. Safe for use by any thread. */
public enum FeatureFlags {
    INSTANCE;

    private final Set<String> enabled = ConcurrentHashMap.newKeySet();

    /** Returns the only instance. */
    public static FeatureFlags getInstance() {
        return INSTANCE;
    }

    /** Switches a feature on, for everyone. */
    public void enable(String feature) {
        enabled.add(feature);
    }

    /** Switches a feature off, for everyone. */
    public void disable(String feature) {
        enabled.remove(feature);
    }

    /** Tells whether a feature is on now. */
    public boolean isEnabled(String feature) {
        return enabled.contains(feature);
    }
}
