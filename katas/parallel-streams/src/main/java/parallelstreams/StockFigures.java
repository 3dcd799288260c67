package parallelstreams;

import java.util.stream.Stream;

/** Figures for a stream of stock movements, which is in order of time and may be parallel. No movement is zero. */
public final class StockFigures {
    private StockFigures() {}

    /** Returns the stock after the last movement. */
    public static long closing(long opening, Stream<Long> movements) {
        return movements.reduce(opening, Long::sum);
    }

    /** Returns how many units were picked in all, as a positive number, or 0 if there were no picks. */
    public static long picked(Stream<Long> movements) {
        return movements.filter(units -> units < 0).reduce(0L, (total, units) -> total - units);
    }

    /** Returns a "+" for each delivery and a "-" for each pick, in order. */
    public static String pattern(Stream<Long> movements) {
        return movements
                .map(units -> units > 0 ? "+" : "-")
                .reduce(new StringBuilder(), StringBuilder::append, StringBuilder::append)
                .toString();
    }

    /** Returns the lowest that the stock ever was, the opening stock included. Back orders can take it below zero. */
    public static long lowest(long opening, Stream<Long> movements) {
        return opening
                + movements
                        .reduce(new Stretch(0, 0), Stretch::then, Stretch::join)
                        .dip();
    }

    /** Consecutive movements: their net change, and the lowest point on the way, both measured from their start. */
    private record Stretch(long change, long dip) {
        Stretch then(long units) {
            return new Stretch(change + units, Math.min(dip, change + units));
        }

        Stretch join(Stretch later) {
            return new Stretch(change + later.change, Math.min(dip, later.dip));
        }
    }
}
