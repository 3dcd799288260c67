package instancecontrol;

import java.util.List;

/** How serious an alert is. There are exactly three instances, so they can be compared with {@code ==}. */
public enum Severity {
    NOTICE("notice", 1440, List.of("mail")),
    WARNING("warning", 60, List.of("mail", "chat")),
    CRITICAL("critical", 5, List.of("chat", "pager"));

    private final String label;
    private final int minutesToRespond;
    private final List<String> channels;

    Severity(String label, int minutesToRespond, List<String> channels) {
        this.label = label;
        this.minutesToRespond = minutesToRespond;
        this.channels = channels;
    }

    /**
     * Returns the severity with this label.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Severity of(String label) {
        for (Severity severity : values()) {
            if (severity.label.equals(label)) {
                return severity;
            }
        }
        throw new IllegalArgumentException("Unknown severity: " + label);
    }

    /** Returns how soon somebody must look at the alert. */
    public int minutesToRespond() {
        return minutesToRespond;
    }

    /** Returns where the alert is sent, as an unmodifiable list. */
    public List<String> channels() {
        return channels;
    }

    /** Returns the label. */
    @Override
    public String toString() {
        return label;
    }
}
