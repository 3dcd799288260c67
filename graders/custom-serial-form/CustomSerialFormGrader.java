package grader;

import customserialform.Stroke;
import java.util.List;
import java.util.Random;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;

class CustomSerialFormGrader extends Grader {
    @Check("round-trip")
    void keepsColourAndPoints() throws Exception {
        int[][] drawings = {{}, {1, 2}, {1, 2, 3, 4, 1, 2}, {70_000, -5, Integer.MIN_VALUE, Integer.MAX_VALUE}};
        for (int[] xy : drawings) {
            Stroke stroke = stroke(xy);
            List<String> drawn = points(stroke);
            expect.given("drawing a red stroke through " + drawn);
            Stroke loaded = serial.roundTrip(Stroke.class, stroke);
            expect.then("saving and loading it");
            expect.is("The loaded stroke", points(loaded), drawn);
            expect.returns("colour()", loaded.colour(), "red");
            expect.is("The original", points(stroke), drawn);
        }
        expect.given("saving two strokes to one stream, extending the first, and loading both");
        Stroke first = stroke(1, 2, 3, 4);
        Stroke second = new Stroke("blue");
        second.add(5, 6);
        byte[] bytes = serial.write(new Stroke[] {first, second});
        first.add(7, 8);
        Stroke[] loaded = expect.succeeds("Loading", () -> (Stroke[]) serial.read(bytes));
        expect.is("The first", points(loaded[0]), List.of("(1, 2)", "(3, 4)"));
        expect.is("The second", points(loaded[1]), List.of("(5, 6)"));
        expect.returns("The second's colour()", loaded[1].colour(), "blue");
    }

    @Check("long-stroke")
    void savesALongStroke() throws Exception {
        for (int length : new int[] {20_000, 66_000}) {
            expect.given("drawing a stroke of " + length + " points");
            Stroke stroke = stroke(new Random(87).ints(2L * length, 0, 2_000).toArray());
            Stroke loaded;
            try {
                loaded = serial.roundTrip(Stroke.class, stroke);
            } catch (StackOverflowError e) {
                throw new Evidence("Saving and loading it overflowed the stack (StackOverflowError).");
            }
            expect.returns("size() of the loaded stroke", loaded.size(), length);
            expect.that(loaded.points().equals(stroke.points()), "The loaded stroke has other points than were saved.");
        }
    }

    @Check("compact")
    void savesLittleMoreThanTheCoordinates() throws Exception {
        for (int length : new int[] {100, 3_000}) {
            expect.given("drawing a stroke of " + length + " points");
            Stroke stroke = stroke(new Random(87).ints(2L * length).toArray());
            int size = expect.succeeds("Saving it", () -> serial.write(stroke)).length;
            int limit = 10 * length + 500;
            expect.that(size <= limit, "Saved, it takes " + size + " bytes. The limit is " + limit + ".");
            expect.that(size >= 7 * length, "Saved, it takes " + size + " bytes, too few to hold its points.");
        }
    }

    @Check("still-works")
    void rebuildsWhatWasLeftOut() {
        expect.given("saving and loading a stroke through (1, 2), (3, 4), (1, 2)");
        Stroke stroke = serial.roundTrip(Stroke.class, stroke(1, 2, 3, 4, 1, 2));
        expect.returns("size()", stroke.size(), 3);
        expect.returns("touches(3, 4)", stroke.touches(3, 4), true);
        expect.returns("touches(4, 3)", stroke.touches(4, 3), false);
        expect.then("undo(), undo(), add(5, 6)");
        stroke.undo();
        stroke.undo();
        stroke.add(5, 6);
        expect.returns("touches(1, 2)", stroke.touches(1, 2), true);
        expect.returns("touches(3, 4)", stroke.touches(3, 4), false);
        expect.returns("touches(5, 6)", stroke.touches(5, 6), true);
        expect.then("saving and loading it again");
        expect.is("The stroke", points(serial.roundTrip(Stroke.class, stroke)), List.of("(1, 2)", "(5, 6)"));

        expect.given("saving and loading an empty stroke", "undo(), add(1, 2)");
        Stroke empty = serial.roundTrip(Stroke.class, stroke());
        empty.undo();
        empty.add(1, 2);
        expect.is("The stroke", points(empty), List.of("(1, 2)"));
    }

    private static Stroke stroke(int... xy) {
        Stroke stroke = new Stroke("red");
        for (int i = 0; i < xy.length; i += 2) {
            stroke.add(xy[i], xy[i + 1]);
        }
        return stroke;
    }

    private static List<String> points(Stroke stroke) {
        return stroke.points().stream()
                .map(point -> "(" + point.x() + ", " + point.y() + ")")
                .toList();
    }
}
