package needlessobjects;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

public record LogFilter(String service) {
    private static final Pattern HEAD = Pattern.compile("\\d{2}:\\d{2}:\\d{2} (WARN|ERROR) \\[(.*)");
    private static final Pattern SECRET =
            Pattern.compile("\\b(token|password|api[-_]?key)=[^\\s&]+", Pattern.CASE_INSENSITIVE);

    public boolean accepts(CharSequence line) {
        Matcher matcher = HEAD.matcher(line.toString());
        return matcher.matches() && matcher.group(2).startsWith(service + "] ");
    }

    public String mask(CharSequence line) {
        return SECRET.matcher(line.toString()).replaceAll(match -> match.group(1) + "=***");
    }
}
