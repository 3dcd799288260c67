package customserialform;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A line drawn without lifting the pen: a colour, and the points in the order in which they were drawn. */
public final class Stroke implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A position on the board. */
    public record Point(int x, int y) implements Serializable {}

    private record Link(Point point, Link previous) implements Serializable {}

    private final String colour;
    private final Map<Point, Integer> visits = new HashMap<>();
    private Link last;
    private int size;

    /** Starts a stroke with no points. */
    public Stroke(String colour) {
        this.colour = colour;
    }

    /** Extends the stroke to a point, which it may have visited before. */
    public void add(int x, int y) {
        last = new Link(new Point(x, y), last);
        visits.merge(last.point(), 1, Integer::sum);
        size++;
    }

    /** Removes the latest point, if there is one. */
    public void undo() {
        if (last != null) {
            visits.computeIfPresent(last.point(), (point, count) -> count == 1 ? null : count - 1);
            last = last.previous();
            size--;
        }
    }

    /** Returns whether this is one of the stroke's points. The eraser asks on every move of the pen. */
    public boolean touches(int x, int y) {
        return visits.containsKey(new Point(x, y));
    }

    /** Returns the points, oldest first. */
    public List<Point> points() {
        Point[] points = new Point[size];
        int index = size;
        for (Link link = last; link != null; link = link.previous()) {
            points[--index] = link.point();
        }
        return List.of(points);
    }

    public int size() {
        return size;
    }

    public String colour() {
        return colour;
    }

    private Object writeReplace() {
        return new Saved(
                colour,
                points().stream().flatMapToInt(p -> IntStream.of(p.x(), p.y())).toArray());
    }

    private record Saved(String colour, int[] coordinates) implements Serializable {
        private Object readResolve() {
            Stroke stroke = new Stroke(colour);
            for (int i = 0; i < coordinates.length; i += 2) {
                stroke.add(coordinates[i], coordinates[i + 1]);
            }
            return stroke;
        }
    }
}
