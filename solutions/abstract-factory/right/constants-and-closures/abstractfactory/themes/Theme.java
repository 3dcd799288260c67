package abstractfactory.themes;

import abstractfactory.engine.Key;
import abstractfactory.engine.Lock;
import abstractfactory.engine.Smithy;

public final class Theme {
    public static final Smithy IRON = new Family("iron key");
    public static final Smithy RUNE = new Family("rune stone");

    private Theme() {}

    private record Named(String label) implements Key {}

    private record Family(String name) implements Smithy {
        public Lock newLock(int code) {
            return newKey(code)::equals;
        }

        public Key newKey(int code) {
            return new Named(name + " " + code);
        }
    }
}
