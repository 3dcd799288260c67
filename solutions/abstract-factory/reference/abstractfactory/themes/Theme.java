package abstractfactory.themes;

import abstractfactory.engine.Key;
import abstractfactory.engine.Lock;
import abstractfactory.engine.Smithy;

/** The looks that come with the game. */
public enum Theme implements Smithy {
    IRON {
        @Override
        public Lock newLock(int code) {
            return new IronLock(code);
        }

        @Override
        public Key newKey(int code) {
            return new IronKey(code);
        }
    },
    RUNE {
        @Override
        public Lock newLock(int code) {
            return new RuneLock(code);
        }

        @Override
        public Key newKey(int code) {
            return new RuneKey(code);
        }
    };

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
