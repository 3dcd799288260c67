package chainofresponsibility;

import java.util.Map;

public class Keyboard {
    private record Link(Layer layer, Link next) {}

    private Link head;
    private boolean typing;

    public Keyboard add(Layer layer) {
        head = new Link(layer, head);
        return this;
    }

    public void remove(Layer layer) {
        head = without(head, layer);
    }

    public String press(String key) {
        if (key.equals("F1")) {
            typing = !typing;
            return typing ? "open console" : "close console";
        }
        return typing ? "type " + key : ask(head, key);
    }

    private static String ask(Link link, String key) {
        if (link != null) {
            return link.layer().handle(key).orElseGet(() -> ask(link.next(), key));
        }
        return Map.of("W", "forward", "S", "back", "SPACE", "jump", "E", "use").getOrDefault(key, "ignored");
    }

    private static Link without(Link link, Layer layer) {
        if (link == null) {
            return null;
        }
        return link.layer() == layer ? link.next() : new Link(link.layer(), without(link.next(), layer));
    }
}
