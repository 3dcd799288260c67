package parallelstreams;

import java.util.stream.Stream;

public final class StockFigures {
    public static long closing(long opening, Stream<Long> movements) {
        return Stream.concat(Stream.of(opening), movements).reduce(Long::sum).orElseThrow();
    }

    public static long picked(Stream<Long> movements) {
        return movements.reduce(0L, (total, units) -> total - Math.min(units, 0), Long::sum);
    }

    public static String pattern(Stream<Long> movements) {
        return movements
                .collect(StringBuilder::new, (text, units) -> text.append(units > 0 ? '+' : '-'), StringBuilder::append)
                .toString();
    }

    public static long lowest(long opening, Stream<Long> movements) {
        long[] summary = movements.collect(
                () -> new long[2],
                (part, units) -> {
                    part[0] += units;
                    part[1] = Math.min(part[1], part[0]);
                },
                (left, right) -> {
                    left[1] = Math.min(left[1], left[0] + right[1]);
                    left[0] += right[0];
                });
        return opening + summary[1];
    }
}
