package oneclassperfile;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

enum Ean implements UnaryOperator<String> {
    THIRTEEN;

    @Override
    public String apply(String digits) {
        int sum = IntStream.range(0, digits.length())
                .map(i -> (digits.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3))
                .sum();
        return digits + Math.floorMod(-sum, 10);
    }
}
