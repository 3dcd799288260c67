package kata.cli.workspace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The events of a log, oldest first and each once, however git has interleaved or repeated its lines.
 *
 * @param skippedLines the numbers of lines that are not events, such as a torn line or a conflict marker
 */
public record History(List<Event> events, List<Integer> skippedLines) {
    public static History parse(String log) {
        List<Event> events = new ArrayList<>();
        List<Integer> skipped = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        int number = 0;
        for (String line : log.split("\n", -1)) {
            number++;
            try {
                if (!line.isBlank()) {
                    Event event = Event.parse(line);
                    if (ids.add(event.id())) {
                        events.add(event);
                    }
                }
            } catch (IOException notAnEvent) {
                skipped.add(number);
            }
        }
        events.sort(Comparator.comparing(Event::at));
        return new History(List.copyOf(events), List.copyOf(skipped));
    }
}
