package bridge;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

public record InkPanel(Consumer<String> wire) implements Panel {
    public int width() {
        return 24;
    }

    public void draw(List<String> lines) {
        wire.accept(lines.stream().collect(Collectors.joining("|", "PAGE ", "")));
    }
}
