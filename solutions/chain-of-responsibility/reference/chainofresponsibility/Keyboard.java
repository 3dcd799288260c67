package chainofresponsibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns key presses into the names of actions. */
public final class Keyboard {
    private static final Map<String, String> CONTROLS =
            Map.of("W", "forward", "S", "back", "SPACE", "jump", "E", "use");

    private final List<Layer> chain = new ArrayList<>(List.of(this::console, Keyboard::controls));
    private boolean consoleOpen;

    /** Puts a layer behind the console, and in front of all others. */
    public void add(Layer layer) {
        chain.add(1, layer);
    }

    /** Takes a layer out, if it is there. */
    public void remove(Layer layer) {
        chain.remove(layer);
    }

    /**
     * Returns the action for a key. F1 opens and closes the console, which takes every key while it is open. A key that
     * nobody wants gives {@code "ignored"}.
     */
    public String press(String key) {
        // A snapshot, because a layer may change the chain while it handles the key.
        for (Layer layer : List.copyOf(chain)) {
            Optional<String> action = layer.handle(key);
            if (action.isPresent()) {
                return action.get();
            }
        }
        return "ignored";
    }

    private Optional<String> console(String key) {
        if (key.equals("F1")) {
            consoleOpen = !consoleOpen;
            return Optional.of(consoleOpen ? "open console" : "close console");
        }
        return consoleOpen ? Optional.of("type " + key) : Optional.empty();
    }

    private static Optional<String> controls(String key) {
        return Optional.ofNullable(CONTROLS.get(key));
    }
}
