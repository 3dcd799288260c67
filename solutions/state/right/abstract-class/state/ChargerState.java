package state;

public abstract class ChargerState {
    public static ChargerState available() {
        return new Row("Available");
    }

    public abstract String display();

    public ChargerState plugIn() {
        return on("plugIn");
    }

    public ChargerState unplug() {
        return on("unplug");
    }

    public ChargerState start() {
        return on("start");
    }

    public ChargerState pause() {
        return on("pause");
    }

    public ChargerState stop() {
        return on("stop");
    }

    public ChargerState trip() {
        return on("trip");
    }

    public ChargerState reset() {
        return on("reset");
    }

    ChargerState on(String event) {
        throw new IllegalStateException(event);
    }

    private static final class Row extends ChargerState {
        private final String name;

        Row(String name) {
            this.name = name;
        }

        @Override
        public String display() {
            return name.startsWith("Tripped") ? "Out of order" : name;
        }

        @Override
        ChargerState on(String event) {
            return switch (name + " " + event) {
                case "Available plugIn", "Charging stop", "Paused stop", "TrippedIn reset" -> new Row("Connected");
                case "Connected unplug", "Tripped reset" -> new Row("Available");
                case "Connected start", "Paused start" -> new Row("Charging");
                case "Charging pause" -> new Row("Paused");
                case "Available trip", "TrippedIn unplug" -> new Row("Tripped");
                case "Connected trip", "Charging trip", "Paused trip" -> new Row("TrippedIn");
                default -> super.on(event);
            };
        }
    }
}
