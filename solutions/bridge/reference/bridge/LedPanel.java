package bridge;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** An LED matrix, which has only capitals and is written row by row. */
public final class LedPanel implements Panel {
    private final Consumer<String> wire;

    public LedPanel(Consumer<String> wire) {
        this.wire = wire;
    }

    @Override
    public int width() {
        return 16;
    }

    @Override
    public void draw(List<String> lines) {
        wire.accept("CLEAR");
        lines.forEach(line -> wire.accept("ROW " + line.toUpperCase(Locale.ROOT)));
    }
}
