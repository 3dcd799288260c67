package bridge;

import java.util.function.Consumer;

/** The signs that are in service. Each sends its hardware's commands down a wire. */
public final class Signs {
    private Signs() {}

    public static DepartureSign ledDepartures(Consumer<String> wire) {
        return new DepartureSign(new LedPanel(wire));
    }

    public static NoticeSign ledNotices(Consumer<String> wire) {
        return new NoticeSign(new LedPanel(wire));
    }

    public static DepartureSign inkDepartures(Consumer<String> wire) {
        return new DepartureSign(new InkPanel(wire));
    }

    public static NoticeSign inkNotices(Consumer<String> wire) {
        return new NoticeSign(new InkPanel(wire));
    }
}
