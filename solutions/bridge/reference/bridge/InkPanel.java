package bridge;

import java.util.List;
import java.util.function.Consumer;

/** An e-ink screen, which takes a whole page at once. */
public final class InkPanel implements Panel {
    private final Consumer<String> wire;

    public InkPanel(Consumer<String> wire) {
        this.wire = wire;
    }

    @Override
    public int width() {
        return 24;
    }

    @Override
    public void draw(List<String> lines) {
        wire.accept("PAGE " + String.join("|", lines));
    }
}
