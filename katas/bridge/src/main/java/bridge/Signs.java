package bridge;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The signs that are in service. Each sends its hardware's commands down a wire. */
public final class Signs {
    private Signs() {}

    public static DepartureSign ledDepartures(Consumer<String> wire) {
        return new DepartureSign() {
            @Override
            protected int width() {
                return 16;
            }

            @Override
            protected void draw(List<String> lines) {
                wire.accept("CLEAR");
                lines.forEach(line -> wire.accept("ROW " + line.toUpperCase(Locale.ROOT)));
            }
        };
    }

    public static NoticeSign ledNotices(Consumer<String> wire) {
        return new NoticeSign() {
            @Override
            protected int width() {
                return 16;
            }

            @Override
            protected void draw(List<String> lines) {
                wire.accept("CLEAR");
                lines.forEach(line -> wire.accept("ROW " + line.toUpperCase(Locale.ROOT)));
            }
        };
    }

    public static DepartureSign inkDepartures(Consumer<String> wire) {
        return new DepartureSign() {
            @Override
            protected int width() {
                return 24;
            }

            @Override
            protected void draw(List<String> lines) {
                wire.accept("PAGE " + String.join("|", lines));
            }
        };
    }

    public static NoticeSign inkNotices(Consumer<String> wire) {
        return new NoticeSign() {
            @Override
            protected int width() {
                return 24;
            }

            @Override
            protected void draw(List<String> lines) {
                wire.accept("PAGE " + String.join("|", lines));
            }
        };
    }
}
