package kata.cli.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kata.cli.catalogue.Catalogue;
import kata.cli.catalogue.Kata;
import kata.cli.render.ListReport;
import kata.cli.render.Theme;
import kata.cli.workspace.Progress;

/** The list of katas, by track, which typing narrows down. */
final class Picker {
    private static final int PAGE = 10;
    /** The heading, the search line and a gap above; a gap, three lines of task and the keys below. */
    private static final int FRAME_ROWS = 8;

    private final Catalogue catalogue;
    private final ListReport report;
    private String search = "";
    private List<Kata> matches;
    private int chosen;
    private int top;

    Picker(Catalogue catalogue, Progress progress, Optional<Kata> first) {
        this.catalogue = catalogue;
        this.report = new ListReport(catalogue, progress);
        this.matches = find();
        this.chosen = Math.max(0, first.map(matches::indexOf).orElse(0));
    }

    Optional<Kata> chosen() {
        return matches.isEmpty() ? Optional.empty() : Optional.of(matches.get(chosen));
    }

    void press(Key key) {
        if (key.kind() == Key.Kind.TEXT || (key.kind() == Key.Kind.BACKSPACE && !search.isEmpty())) {
            search = key.kind() == Key.Kind.TEXT ? search + key.text() : search.substring(0, search.length() - 1);
            // A slash starts a search in most pagers, and here one is always on.
            search = search.replace("/", "");
            matches = find();
            chosen = bestMatch();
        }
        chosen = Math.max(0, Math.min(matches.size() - 1, chosen + key.movement(PAGE)));
    }

    List<String> lines(Theme theme, int rows, String escapeDoes) {
        List<String> list = new ArrayList<>();
        int chosenRow = 0;
        for (Map.Entry<String, List<Kata>> track :
                new Catalogue(matches).byTrack().entrySet()) {
            list.add(report.trackHeading(theme, track.getKey(), catalogue.track(track.getKey())));
            for (Kata kata : track.getValue()) {
                boolean isChosen = kata.id().equals(matches.get(chosen).id());
                chosenRow = isChosen ? list.size() : chosenRow;
                list.add((isChosen ? theme.strong(theme.code("> ")) : "  ") + report.row(theme, kata));
            }
        }
        int room = Math.max(1, rows - FRAME_ROWS);
        top = Math.max(Math.max(0, chosenRow - room + 1), Math.min(top, chosenRow - 1));
        List<String> lines = new ArrayList<>(List.of(
                theme.strong("Pick a kata")
                        + theme.faint("  " + matches.size() + " of "
                                + catalogue.katas().size()),
                "Search: " + theme.safe(search) + "_",
                ""));
        lines.addAll(
                list.isEmpty()
                        ? List.of("  Nothing matches. Backspace widens the search.")
                        : list.subList(top, Math.min(list.size(), top + room)));
        pad(lines, rows - 4);
        chosen().ifPresent(kata ->
                theme.wrap(kata.task(), 0).stream().limit(3).map(theme::faint).forEach(lines::add));
        pad(lines, rows - 1);
        lines.add("Type to search   " + theme.code("Up Down") + " move   " + theme.code("Enter") + " start   "
                + theme.code("Esc") + " " + escapeDoes);
        return lines;
    }

    private static void pad(List<String> lines, int rows) {
        while (lines.size() < rows) {
            lines.add("");
        }
    }

    private List<Kata> find() {
        List<String> words = List.of(search.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
        return catalogue.byTrack().values().stream()
                .flatMap(List::stream)
                .filter(kata -> words.stream().allMatch(word -> matches(kata, word)))
                .toList();
    }

    private static boolean matches(Kata kata, String word) {
        String text = String.join(
                " ",
                kata.id(),
                kata.title(),
                kata.track(),
                kata.difficulty().label(),
                String.join(" ", kata.aliases()));
        return word.equals(String.valueOf(kata.item().orElse(-1)))
                || text.toLowerCase(Locale.ROOT).contains(word);
    }

    /** Someone who types a name means that kata, not an earlier one whose title mentions it. */
    private int bestMatch() {
        String word = search.toLowerCase(Locale.ROOT).strip();
        return matches.stream()
                .filter(kata -> kata.id().equals(word) || kata.aliases().contains(word))
                .findFirst()
                .or(() -> matches.stream()
                        .filter(kata -> kata.id().startsWith(word))
                        .findFirst())
                .map(matches::indexOf)
                .orElse(0);
    }
}
