package grader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import kata.probe.Check;
import kata.probe.Grader;
import listenerleak.EventBus;
import listenerleak.Subscription;

class ListenerLeakGrader extends Grader {
    private final List<String> heard = new ArrayList<>();

    @Check("delivers")
    void agreesWithAPlainList() throws Exception {
        record Made(String topic, String listener, Subscription subscription) {}
        property.holds(100, draw -> {
            EventBus bus = new EventBus();
            List<Listener> listeners = List.of(new Listener("x"), new Listener("y"));
            List<Made> made = new ArrayList<>();
            Set<Integer> open = new TreeSet<>();
            for (int move : draw.list(1, 14, () -> draw.between(0, 11))) {
                if (move < 6 || made.isEmpty()) {
                    String topic = move < 4 ? "a.txt" : "b.txt";
                    Listener listener = listeners.get(move % 2);
                    expect.then("s" + made.size() + " = subscribe(\"" + topic + "\", " + listener.name + ")");
                    open.add(made.size());
                    made.add(new Made(topic, listener.name, bus.subscribe(topic, listener)));
                } else {
                    int index = (move - 6) % made.size();
                    expect.then("s" + index + ".cancel()");
                    open.remove(index);
                    made.get(index).subscription().cancel();
                }
            }
            for (String topic : List.of("a.txt", "b.txt")) {
                List<String> expected = open.stream()
                        .map(made::get)
                        .filter(one -> one.topic().equals(topic))
                        .map(Made::listener)
                        .toList();
                reaches(bus, topic, expected);
            }
        });
    }

    @Check("changes-midway")
    void allowsChangesDuringAnEvent() {
        List<String> names = List.of("x", "y", "z");
        for (String victim : names) {
            expect.given("x, y and z subscribe to \"a.txt\"", "whenever y is called, it cancels " + victim);
            EventBus bus = new EventBus();
            Map<String, Subscription> subscriptions = new HashMap<>();
            for (String name : names) {
                subscriptions.put(name, bus.subscribe("a.txt", new Listener(name).andThen(event -> {
                            if (name.equals("y")) {
                                subscriptions.get(victim).cancel();
                            }
                        })));
            }
            reaches(bus, "a.txt", victim.equals("z") ? List.of("x", "y") : names);
            expect.then("one event has been published");
            reaches(
                    bus,
                    "a.txt",
                    names.stream().filter(name -> !name.equals(victim)).toList());
        }

        expect.given("x subscribes to \"a.txt\"", "when x is called, it cancels itself and subscribes y");
        EventBus bus = new EventBus();
        Subscription[] own = new Subscription[1];
        own[0] = bus.subscribe("a.txt", new Listener("x").andThen(event -> {
                    own[0].cancel();
                    bus.subscribe("a.txt", new Listener("y"));
                }));
        reaches(bus, "a.txt", List.of("x"));
        expect.then("one event has been published");
        reaches(bus, "a.txt", List.of("y"));

        expect.given("x and y subscribe to \"a.txt\"", "whenever x is called, it subscribes z");
        EventBus growing = new EventBus();
        growing.subscribe("a.txt", new Listener("x").andThen(event -> growing.subscribe("a.txt", new Listener("z"))));
        growing.subscribe("a.txt", new Listener("y"));
        reaches(growing, "a.txt", List.of("x", "y"));
        expect.then("one event has been published");
        reaches(growing, "a.txt", List.of("x", "y", "z"));
    }

    @Check("releases-listener")
    void letsGoOfACancelledListener() {
        expect.given(
                "s = subscribe(\"a.txt\", tab)",
                "subscribe(\"a.txt\", another)",
                "publish(\"a.txt\", \"saved\")",
                "s.cancel(), and the caller keeps s");
        EventBus bus = new EventBus();
        Subscription subscription = bus.subscribe("a.txt", memory.track("tab", new Listener("tab")));
        bus.subscribe("a.txt", new Listener("another"));
        bus.publish("a.txt", "saved");
        subscription.cancel();
        memory.released(new Caller(bus, subscription), "tab");
    }

    @Check("keeps-nothing")
    void keepsNoTraceOfWhatWasCancelled() {
        expect.given("subscribe(\"a.txt\", x)", "s = subscribe(\"a.txt\", y)", "s.cancel(), and the caller drops s");
        EventBus bus = new EventBus();
        bus.subscribe("a.txt", new Listener("x"));
        memory.track("s", bus.subscribe("a.txt", new Listener("y"))).cancel();
        memory.released(bus, "s");

        expect.given("subscribe(topic, z).cancel(), for a topic that has no other subscription");
        bus.subscribe(memory.track("topic", "b".repeat(2) + ".txt"), new Listener("z"))
                .cancel();
        memory.released(bus, "topic");

        expect.given(
                "s1 = subscribe(\"a.txt\", y)",
                "s2 = subscribe(topic, z), for a topic that has no other subscription",
                "during an event of \"a.txt\", a listener cancels both, and drops them");
        List<Subscription> closing = new ArrayList<>();
        bus.subscribe("a.txt", event -> {
            closing.forEach(Subscription::cancel);
            closing.clear();
        });
        closing.add(memory.track("s1", bus.subscribe("a.txt", new Listener("y"))));
        closing.add(memory.track("s2", bus.subscribe(memory.track("topic", "c".repeat(2)), new Listener("z"))));
        bus.publish("a.txt", "saved");
        memory.released(bus, "s1", "s2", "topic");

        expect.given(
                "s3 = subscribe(topic, a listener that throws)",
                "publish(topic, \"saved\"), and the caller catches any exception",
                "s3.cancel(), and the caller drops s3");
        closing.add(memory.track("s3", bus.subscribe(memory.track("topic", "d".repeat(2)), event -> {
            throw new IllegalStateException("The tab could not reload its file");
        })));
        expect.attempt(() -> bus.publish("dd", "saved"));
        closing.remove(0).cancel();
        memory.released(bus, "s3", "topic");
    }

    @Check("keeps-open")
    void keepsOpenSubscriptionsAlive() {
        expect.given(
                "subscribe(\"aa.txt\", tab), and the caller keeps neither tab nor the Subscription",
                "a garbage collection");
        EventBus bus = new EventBus();
        bus.subscribe("a".repeat(2) + ".txt", memory.track("tab", new Listener("tab")));
        memory.retained(bus, "tab");
        reaches(bus, "aa.txt", List.of("tab"));
    }

    private void reaches(EventBus bus, String topic, List<String> listeners) {
        heard.clear();
        bus.publish(topic, "saved");
        expect.that(
                heard.equals(listeners),
                "publish(\"" + topic + "\", \"saved\") called " + heard + ", but should have called " + listeners
                        + ".");
    }

    private record Caller(EventBus bus, Subscription s) {}

    private final class Listener implements Consumer<String> {
        private final String name;

        Listener(String name) {
            this.name = name;
        }

        @Override
        public void accept(String event) {
            expect.is("The event that " + name + " got", event, "saved");
            heard.add(name);
        }
    }
}
