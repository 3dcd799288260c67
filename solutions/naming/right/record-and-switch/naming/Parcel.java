package naming;

import java.util.List;
import java.util.stream.IntStream;

public record Parcel(int weightGrams, boolean fragile, boolean urgent) {
    public enum ServiceLevel {
        STANDARD,
        NEXT_DAY
    }

    private static final int MAX_GRAMS = 31_500;
    private static final List<String> MARKS = List.of("-", "F");

    public Parcel {
        if (weightGrams < 1 || weightGrams > MAX_GRAMS) {
            throw new IllegalArgumentException();
        }
    }

    public int getWeightGrams() {
        return weightGrams;
    }

    public boolean isFragile() {
        return fragile;
    }

    public ServiceLevel getServiceLevel() {
        return urgent ? ServiceLevel.NEXT_DAY : ServiceLevel.STANDARD;
    }

    public String routingCode() {
        String speed = switch (getServiceLevel()) {
            case STANDARD -> "standard";
            case NEXT_DAY -> "nextDay";
        };
        return speed + "/" + weightGrams + "/" + MARKS.get(fragile ? 1 : 0);
    }

    public static <E> List<List<E>> sheets(List<E> labels, int perSheet) {
        return IntStream.iterate(0, i -> i < labels.size(), i -> i + perSheet)
                .mapToObj(i -> labels.stream().skip(i).limit(perSheet).toList())
                .toList();
    }
}
