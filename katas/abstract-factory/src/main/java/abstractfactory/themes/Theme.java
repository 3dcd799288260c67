package abstractfactory.themes;

import abstractfactory.engine.Key;
import abstractfactory.engine.Lock;

/** The looks that come with the game. */
public enum Theme {
    IRON,
    RUNE;

    public record IronKey(int code) implements Key {
        @Override
        public String label() {
            return "iron key " + code;
        }
    }

    public record IronLock(int code) implements Lock {
        @Override
        public boolean opensWith(Key key) {
            return key instanceof IronKey iron && iron.code() == code;
        }
    }

    public record RuneKey(int code) implements Key {
        @Override
        public String label() {
            return "rune stone " + code;
        }
    }

    public record RuneLock(int code) implements Lock {
        @Override
        public boolean opensWith(Key key) {
            return key instanceof RuneKey rune && rune.code() == code;
        }
    }
}
