package grader;

import aliencalls.Listener;
import aliencalls.Settings;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import kata.probe.Sharing;

class AlienCallsGrader extends Grader {
    private final Sharing sharing = new Sharing(syntax);
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final Set<Thread> runners = ConcurrentHashMap.newKeySet();

    @Check("notifies")
    void tellsListenersInOrderOnTheCallersThread() {
        Settings settings = new Settings();
        List<String> seen = new CopyOnWriteArrayList<>();
        List<Listener> listeners =
                Stream.of("a", "b", "c", "d", "e").map(this::listener).toList();
        listeners.forEach(settings::subscribe);
        settings.subscribe((key, value) -> seen.add(key + "=" + settings.get(key)));
        expect.given("the listeners a, b, c, d and e subscribe, in that order");
        set(settings, "8");
        wasHeard("a: 8", "b: 8", "c: 8", "d: 8", "e: 8");
        expect.is("What a listener found with get(key)", seen, List.of("pool=8"));

        expect.then("b is unsubscribed");
        settings.unsubscribe(listeners.get(1));
        set(settings, "9");
        wasHeard("a: 9", "c: 9", "d: 9", "e: 9");
        expect.returns("get(\"pool\")", settings.get("pool"), "9");
        expect.returns("get(\"port\")", settings.get("port"), null);
    }

    @Check("may-resubscribe")
    void survivesChangesToTheListenersFromInsideOne() {
        for (boolean replaces : new boolean[] {false, true}) {
            Settings settings = new Settings();
            Listener last = listener("c");
            settings.subscribe(new Listener() {
                @Override
                public void changed(String key, String value) {
                    heard.add("a: " + value);
                    settings.unsubscribe(this);
                    if (replaces) {
                        settings.unsubscribe(last);
                        settings.subscribe(listener("d"));
                    }
                }
            });
            settings.subscribe(listener("b"));
            settings.subscribe(last);
            expect.given(
                    "the listeners a, b and c subscribe",
                    "when it is called, a unsubscribes itself" + (replaces ? " and c, and subscribes d" : ""));
            set(settings, "8");
            wasHeard("a: 8", "b: 8", "c: 8");
            set(settings, "9");
            wasHeard("b: 9", replaces ? "d: 9" : "c: 9");
        }
    }

    @Check("may-wait")
    void holdsNoLockWhileAListenerRuns() {
        Settings settings = new Settings();
        Gate listening = threads.gate("listener.changed()");
        settings.subscribe((key, value) -> listening.pass());
        Actor<?> a = threads.run("A", "set(\"pool\", \"8\")", () -> settings.set("pool", "8"));
        expect.then("the listener waits for the calls of other threads to finish");
        Listener other = listener("other");
        var b = threads.call("B", "get(\"pool\")", () -> settings.get("pool"));
        expect.returns(b.toString(), b.result(), "8");
        threads.run("C", "subscribe(other)", () -> settings.subscribe(other)).result();
        threads.run("D", "set(\"pool\", \"9\")", () -> settings.set("pool", "9"))
                .result();
        wasHeard("other: 9");
        threads.run("E", "unsubscribe(other)", () -> settings.unsubscribe(other))
                .result();
        listening.open();
        a.result();
    }

    @Check("stays-safe")
    void sharesItsFieldsSafely() {
        sharing.safe("aliencalls.Settings");
        sharing.replacesAtomically("aliencalls.Settings");
    }

    private Listener listener(String name) {
        return (key, value) -> {
            runners.add(Thread.currentThread());
            heard.add(name + ": " + value);
        };
    }

    private void set(Settings settings, String value) {
        Actor<?> setter = threads.run("A", "set(\"pool\", \"" + value + "\")", () -> settings.set("pool", value));
        setter.result();
        runners.remove(setter.thread());
        expect.that(runners.isEmpty(), "A listener was called on another thread than the one that called set.");
    }

    private void wasHeard(String... calls) {
        expect.is("What the listeners heard", List.copyOf(heard), List.of(calls));
        heard.clear();
    }
}
