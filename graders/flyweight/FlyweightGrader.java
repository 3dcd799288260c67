package grader;

import flyweight.Chart;
import flyweight.Marker;
import flyweight.Rasterizer;
import flyweight.Symbol;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;

class FlyweightGrader extends Grader {
    private static final int[] BUOY = {10, 11, 12, 13};
    private static final int[] SELECTED = {245, 244, 243, 242};

    @Check("renders")
    void showsTheRightPictureInTheRightPlace() {
        List<String> kinds = List.of("buoy", "buoy", "light1", "light", "1light", "light", "Aa", "BB", "buoy");
        int[] sizes = {2, 3, 2, 12, 1, 11, 2, 2, 2};
        for (String palette : List.of("day", "night")) {
            expect.given(
                    palette.equals("day") ? "chart = new Chart(day)" : "chart = new Chart(night), after a day chart");
            Rasterizer rasterizer = (kind, size) -> IntStream.range(0, size * size)
                    .map(i -> ((palette + kind).chars().sum() + i) % 256)
                    .toArray();
            Chart chart = new Chart(rasterizer);
            List<Marker> markers = new ArrayList<>();
            for (int i = 0; i < sizes.length; i++) {
                expect.then("m%d = chart.place(\"%s\", %d, %d, %d)".formatted(i, kinds.get(i), sizes[i], i, -i));
                markers.add(chart.place(kinds.get(i), sizes[i], i, -i));
                int[] picture = rasterizer.draw(kinds.get(i), sizes[i]);
                expect.returns("m" + i + ".render()", markers.get(i).render(), picture);
                expect.returns(
                        "m" + i + ".symbol().pixels()", markers.get(i).symbol().pixels(), picture);
            }
            for (int i = 0; i < sizes.length; i++) {
                expect.returns("m" + i + ".x()", markers.get(i).x(), i);
                expect.returns("m" + i + ".y()", markers.get(i).y(), -i);
            }
        }
    }

    @Check("shares")
    @SuppressWarnings("ReferenceEquality")
    void sharesEqualSymbols() throws Exception {
        Map<String, Integer> draws = new TreeMap<>();
        Chart chart = new Chart((kind, size) -> {
            draws.merge(kind + " at size " + size, 1, Integer::sum);
            return new int[size * size];
        });
        expect.given("first = chart.place(\"buoy\", 200, 0, 0)", "markers of 2000 other kinds are placed");
        Marker first = chart.place("buoy", 200, 0, 0);
        for (int i = 0; i < 2000; i++) {
            chart.place("wreck " + i, 2, i, i);
        }
        expect.then("the garbage collector runs");
        System.gc();
        expect.then("second = chart.place(\"buoy\", 200, 5, 5)");
        Marker second = chart.place(new String("buoy"), 200, 5, 5);
        expect.that(second.symbol() == first.symbol(), "first.symbol() and second.symbol() are two separate objects.");
        expect.then("second.setSelected(true), second.render()");
        second.setSelected(true);
        second.render();
        expect.that(second.symbol() == first.symbol(), "first.symbol() and second.symbol() are two separate objects.");
        draws.forEach((look, count) -> expect.is("The number of times that " + look + " was drawn", count, 1));

        expect.given("two buoys of 200 by 200 pixels are placed, selected and rendered");
        first.setSelected(true);
        first.render();
        for (var field : shape.state(second.getClass())) {
            Object own = field.get(second);
            if (isBulky(own) && own != field.get(first)) {
                throw new Evidence(
                        "Each marker holds a picture's worth of data of its own, in\n    " + shape.describe(field));
            }
        }
    }

    @Check("selection")
    void selectsOneMarkerOnly() {
        expect.given("a and b are buoys of size 2, whose picture is [10, 11, 12, 13]");
        Chart chart = new Chart((kind, size) -> BUOY.clone());
        Marker a = chart.place("buoy", 2, 0, 0);
        Marker b = chart.place("buoy", 2, 0, 0);
        for (boolean selected : new boolean[] {true, true, false, true}) {
            expect.then("a.setSelected(" + selected + ")");
            a.setSelected(selected);
            expect.returns("a.render()", a.render(), selected ? SELECTED : BUOY);
            expect.returns("a.render(), called again,", a.render(), selected ? SELECTED : BUOY);
            expect.returns("b.render()", b.render(), BUOY);
        }
        expect.returns(
                "render() of a newly placed buoy", chart.place("buoy", 2, 1, 1).render(), BUOY);
    }

    @Check("immutable")
    void symbolsNeverChange() {
        int[] buffer = BUOY.clone();
        Marker marker = new Chart((kind, size) -> buffer).place("buoy", 2, 0, 0);
        expect.given("marker is a buoy whose picture is [10, 11, 12, 13]", "marker.symbol().pixels()[0] = 99");
        marker.symbol().pixels()[0] = 99;
        isUnchanged(marker);
        expect.then("marker.render()[1] = 99");
        marker.render()[1] = 99;
        isUnchanged(marker);
        expect.then("the rasterizer fills the array that it returned with 0");
        Arrays.fill(buffer, 0);
        isUnchanged(marker);
        expect.then("marker.setSelected(true)");
        marker.setSelected(true);
        isUnchanged(marker);
        expect.then("marker.render()[2] = 99");
        marker.render()[2] = 99;
        isUnchanged(marker);
        expect.returns("marker.render()", marker.render(), SELECTED);
        expect.given();
        shape.finalFields(marker.symbol().getClass());
    }

    private static boolean isBulky(Object value) {
        return value instanceof Symbol
                || (value instanceof List<?> list && list.size() >= 200)
                || (value != null && value.getClass().isArray() && Array.getLength(value) >= 200);
    }

    private void isUnchanged(Marker marker) {
        expect.returns("marker.symbol().pixels()", marker.symbol().pixels(), BUOY);
    }
}
