package state;

/** The states that every charger has. Each lists just the events that it accepts. */
enum StandardState implements ChargerState {
    AVAILABLE("Available") {
        @Override
        public ChargerState plugIn() {
            return CONNECTED;
        }

        @Override
        public ChargerState trip() {
            return TRIPPED_EMPTY;
        }
    },
    CONNECTED("Connected") {
        @Override
        public ChargerState unplug() {
            return AVAILABLE;
        }

        @Override
        public ChargerState start() {
            return CHARGING;
        }

        @Override
        public ChargerState trip() {
            return TRIPPED_WITH_CABLE;
        }
    },
    CHARGING("Charging") {
        @Override
        public ChargerState pause() {
            return PAUSED;
        }

        @Override
        public ChargerState stop() {
            return CONNECTED;
        }

        @Override
        public ChargerState trip() {
            return TRIPPED_WITH_CABLE;
        }
    },
    PAUSED("Paused") {
        @Override
        public ChargerState start() {
            return CHARGING;
        }

        @Override
        public ChargerState stop() {
            return CONNECTED;
        }

        @Override
        public ChargerState trip() {
            return TRIPPED_WITH_CABLE;
        }
    },
    TRIPPED_WITH_CABLE("Out of order") {
        @Override
        public ChargerState unplug() {
            return TRIPPED_EMPTY;
        }

        @Override
        public ChargerState reset() {
            return CONNECTED;
        }
    },
    TRIPPED_EMPTY("Out of order") {
        @Override
        public ChargerState reset() {
            return AVAILABLE;
        }
    };

    private final String display;

    StandardState(String display) {
        this.display = display;
    }

    @Override
    public String display() {
        return display;
    }
}
