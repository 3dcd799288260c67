package kata.cli.catalogue;

import java.util.Locale;

/** How hard a kata is for someone who has done the easier ones. */
public enum Difficulty {
    EASY,
    MEDIUM,
    HARD;

    /** As manifests and JSON spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
