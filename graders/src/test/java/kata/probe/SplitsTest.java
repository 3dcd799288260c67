package kata.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class SplitsTest {
    private final Splits<Integer> splits = new Splits<>(List.of(List.of(1, 2), List.of(3), List.of(4)));

    @Test
    void startsEachPartFromTheIdentity() throws InterruptedException {
        int total = splits.inParallel(numbers -> numbers.reduce(100, Integer::sum));
        assertThat(total).isEqualTo(310);
        assertThat(splits.wasSplit()).isTrue();
    }

    @Test
    void keepsTheEncounterOrder() throws InterruptedException {
        List<Integer> all = splits.inParallel(numbers -> numbers.toList());
        assertThat(all).containsExactly(1, 2, 3, 4).isEqualTo(splits.elements());
        assertThat(splits.toString()).isEqualTo("[1, 2] [3] [4]");
    }

    @Test
    void noticesAStreamThatWasMadeSequential() throws InterruptedException {
        int total = splits.inParallel(numbers -> numbers.sequential().reduce(100, Integer::sum));
        assertThat(total).isEqualTo(110);
        assertThat(splits.wasSplit()).isFalse();
    }

    @Test
    void throwsWhatTheCallThrows() {
        assertThatThrownBy(() -> splits.inParallel(numbers -> {
                    throw new ArithmeticException("no");
                }))
                .isInstanceOf(ArithmeticException.class);
    }
}
