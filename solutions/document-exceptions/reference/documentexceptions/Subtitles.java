package documentexceptions;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The captions of one video. Instances are immutable. */
public final class Subtitles {
    private record Cue(long startMillis, String text) {}

    private final List<Cue> cues;

    private Subtitles(List<Cue> cues) {
        this.cues = List.copyOf(cues);
    }

    /**
     * Reads one caption per line: its start in milliseconds, a space, and its text.
     *
     * @throws IOException if the source cannot be read
     * @throws ParseException if a line does not begin with a number and a space
     * @throws NullPointerException if the source is null
     */
    public static Subtitles read(Reader source) throws IOException, ParseException {
        BufferedReader lines = new BufferedReader(Objects.requireNonNull(source, "source"));
        List<Cue> cues = new ArrayList<>();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            cues.add(parse(line));
        }
        return new Subtitles(cues);
    }

    /** Returns the number of captions. */
    public int size() {
        return cues.size();
    }

    /**
     * Returns the text of a caption, counted from 0.
     *
     * @throws IndexOutOfBoundsException if the index is negative, or not less than {@link #size()}
     */
    public String text(int index) {
        return cues.get(Objects.checkIndex(index, cues.size())).text();
    }

    /**
     * Returns these captions moved later, or earlier for a negative amount.
     *
     * @throws IllegalArgumentException if a caption would start before the video does
     */
    public Subtitles shifted(int millis) {
        return new Subtitles(cues.stream().map(cue -> move(cue, millis)).toList());
    }

    /**
     * Writes the captions in the format that {@link #read} accepts.
     *
     * @throws IOException if the target cannot be written to
     * @throws NullPointerException if the target is null
     */
    public void writeTo(Writer target) throws IOException {
        Objects.requireNonNull(target, "target");
        for (Cue cue : cues) {
            target.write(cue.startMillis() + " " + cue.text() + "\n");
        }
    }

    private static Cue parse(String line) throws ParseException {
        String[] parts = line.split(" ", 2);
        if (parts.length < 2) {
            throw new ParseException("No text in the line: " + line, line.length());
        }
        try {
            return new Cue(Long.parseLong(parts[0]), parts[1]);
        } catch (NumberFormatException e) {
            throw new ParseException("Not a start time: " + parts[0], 0);
        }
    }

    private static Cue move(Cue cue, int millis) {
        long start = cue.startMillis() + millis;
        if (start < 0) {
            throw new IllegalArgumentException("A caption would start at " + start + " ms");
        }
        return new Cue(start, cue.text());
    }
}
