package emptynotnull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The labels on a project's open tickets. Searching never changes the index, and every result is a snapshot. */
public final class LabelIndex {
    private final Map<String, List<Integer>> ticketsByLabel = new TreeMap<>();

    /** Puts a label on a ticket, unless it is there already. */
    public void label(int ticket, String label) {
        List<Integer> tickets = ticketsByLabel.computeIfAbsent(label, unused -> new ArrayList<>());
        if (!tickets.contains(ticket)) {
            tickets.add(ticket);
        }
    }

    /** Takes all labels off a ticket. */
    public void close(int ticket) {
        ticketsByLabel.values().forEach(tickets -> tickets.remove(Integer.valueOf(ticket)));
        ticketsByLabel.values().removeIf(List::isEmpty);
    }

    /** Returns the labels that are on at least one ticket, in alphabetical order. */
    public List<String> labels() {
        return List.copyOf(ticketsByLabel.keySet());
    }

    /** Returns the tickets with this label, in the order in which they got it, or null if there are none. */
    public List<Integer> ticketsWith(String label) {
        List<Integer> tickets = ticketsByLabel.get(label);
        return tickets == null ? null : List.copyOf(tickets);
    }

    /** Returns the labels on this ticket, in alphabetical order. */
    public String[] labelsOf(int ticket) {
        String[] labels = ticketsByLabel.keySet().stream()
                .filter(label -> ticketsByLabel.get(label).contains(ticket))
                .toArray(String[]::new);
        return labels.length > 0 ? labels : null;
    }

    /** Returns a heading for the dashboard: {@code bug: 3 open}, or {@code bug: all clear} when there are none. */
    public String heading(String label) {
        List<Integer> tickets = ticketsWith(label);
        return label + ": " + (tickets == null ? "all clear" : tickets.size() + " open");
    }
}
