package needlessobjects;

import java.util.regex.Pattern;

/** Picks out the log lines that are worth shipping, and hides their secrets. Threads may share a filter. */
public final class LogFilter {
    private final String service;

    /** Creates a filter for the service of exactly this name. */
    public LogFilter(String service) {
        this.service = service;
    }

    /** Tells whether a line is a warning or an error of this service, as in {@code 09:15:02 WARN [billing] slow}. */
    public boolean accepts(CharSequence line) {
        return Pattern.matches("\\d\\d:\\d\\d:\\d\\d (?:WARN|ERROR) \\[" + Pattern.quote(service) + "\\] .*", line);
    }

    /** Returns the line with {@code ***} for the value of each token, password and API key, in any case. */
    public String mask(CharSequence line) {
        return line.toString().replaceAll("(?i)\\b(token|password|api[-_]?key)=[^\\s&]+", "$1=***");
    }
}
