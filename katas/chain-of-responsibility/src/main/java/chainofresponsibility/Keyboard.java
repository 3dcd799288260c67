package chainofresponsibility;

import java.util.Map;

/** Turns key presses into the names of actions. */
public final class Keyboard {
    private static final Map<String, String> CONTROLS =
            Map.of("W", "forward", "S", "back", "SPACE", "jump", "E", "use");

    private boolean consoleOpen;

    /**
     * Returns the action for a key. F1 opens and closes the console, which takes every key while it is open. A key that
     * nobody wants gives {@code "ignored"}.
     */
    public String press(String key) {
        if (key.equals("F1")) {
            consoleOpen = !consoleOpen;
            return consoleOpen ? "open console" : "close console";
        } else if (consoleOpen) {
            return "type " + key;
        } else if (CONTROLS.containsKey(key)) {
            return CONTROLS.get(key);
        }
        return "ignored";
    }
}
