package dependencyinversion.policy;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;

public record Irrigation(Function<Bed, OptionalInt> soil, BiConsumer<Bed, Integer> tap) {
    public void tend(List<Bed> beds) {
        beds.forEach(bed -> soil.apply(bed)
                .ifPresentOrElse(
                        percent -> {
                            if (percent < bed.wantedPercent()) {
                                tap.accept(bed, 10 * Math.min(12, bed.wantedPercent() - percent));
                            }
                        },
                        () -> tap.accept(bed, 30)));
    }
}
