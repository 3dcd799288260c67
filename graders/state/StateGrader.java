package grader;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import kata.probe.Check;
import kata.probe.Grader;
import state.Charger;
import state.ChargerState;

class StateGrader extends Grader {
    private static final List<String> OLD_EVENTS = List.of("plugIn", "unplug", "start", "stop", "trip", "reset");
    private static final List<String> EVENTS = List.of("plugIn", "unplug", "start", "stop", "trip", "reset", "pause");

    /** What follows a slash is not displayed. An event that a row lacks is refused. */
    private static final Map<String, Map<String, String>> TABLE = Map.of(
            "Available", Map.of("plugIn", "Connected", "trip", "Out of order"),
            "Connected", Map.of("unplug", "Available", "start", "Charging", "trip", "Out of order/cable"),
            "Charging", Map.of("pause", "Paused", "stop", "Connected", "trip", "Out of order/cable"),
            "Paused", Map.of("start", "Charging", "stop", "Connected", "trip", "Out of order/cable"),
            "Out of order", Map.of("reset", "Available"),
            "Out of order/cable", Map.of("unplug", "Out of order", "reset", "Connected"));

    @Check("old-table")
    void keepsEveryOldTransition() {
        for (List<String> events : walks(OLD_EVENTS, 5)) {
            expect.given("charger = new Charger()");
            Charger charger = new Charger();
            follow(charger, events, event -> sendOld(charger, event));
        }
    }

    @Check("pauses")
    void pausesOnlyWhileCharging() {
        for (List<String> events : walks(EVENTS, 6)) {
            if (events.contains("pause")) {
                expect.given("charger = new Charger()");
                Charger charger = new Charger();
                follow(charger, events, event -> send(charger, event));
            }
        }
    }

    @Check("unseen-state")
    void leavesEveryDecisionToItsState() {
        for (String text : List.of("Demo", "Available", "Charging", "Paused", "Out of order")) {
            for (String event : EVENTS) {
                expect.given(
                        "demo displays \"" + text + "\", and accepts every event: it returns a state that displays"
                                + " the event's name",
                        "charger = new Charger(demo)");
                Charger charger = new Charger(acceptsAll(text));
                expect.returns("charger.display()", charger.display(), text);
                for (String next : List.of(event, "start", "start")) {
                    expect.then("charger." + next + "()");
                    send(charger, next);
                    expect.returns("charger.display()", charger.display(), next);
                }
            }
        }
    }

    @Check("refuses-by-default")
    void refusesWhatAStateDoesNotOverride() {
        for (String event : EVENTS) {
            expect.given("charger = new Charger(a state that has only display(), which returns \"Closed\")");
            Charger charger = new Charger(new ChargerState() {
                @Override
                public String display() {
                    return "Closed";
                }
            });
            expect.thrown("charger." + event + "()", IllegalStateException.class, () -> send(charger, event));
            expect.returns("charger.display()", charger.display(), "Closed");
        }
    }

    @Check("hands-over")
    void standardStatesWorkForAnyCharger() {
        ChargerState available = ChargerState.available();
        for (List<String> events : walks(EVENTS, 5)) {
            expect.given(
                    "available = ChargerState.available(), which other chargers use too",
                    "charger = new Charger(a state whose reset() returns available)",
                    "charger.reset()");
            Charger charger = new Charger(new ChargerState() {
                @Override
                public String display() {
                    return "Updating";
                }

                @Override
                public ChargerState reset() {
                    return available;
                }
            });
            charger.reset();
            follow(charger, events, event -> send(charger, event));
        }
    }

    /** Every run of accepted events up to this length, shortest first, and each with any one event at its end. */
    private static List<List<String>> walks(List<String> events, int longest) {
        record Walk(List<String> events, String state) {}
        List<List<String>> walks = new ArrayList<>();
        Deque<Walk> open = new ArrayDeque<>(List.of(new Walk(List.of(), "Available")));
        while (!open.isEmpty()) {
            Walk walk = open.remove();
            for (String event : events) {
                List<String> longer = new ArrayList<>(walk.events());
                longer.add(event);
                walks.add(longer);
                String next = TABLE.get(walk.state()).get(event);
                if (next != null && longer.size() < longest) {
                    open.add(new Walk(longer, next));
                }
            }
        }
        return walks;
    }

    private void follow(Charger charger, List<String> events, Consumer<String> send) {
        String state = "Available";
        expect.returns("charger.display()", charger.display(), state);
        for (String event : events) {
            String call = "charger." + event + "()";
            if (TABLE.get(state).containsKey(event)) {
                expect.then(call);
                send.accept(event);
                state = TABLE.get(state).get(event);
            } else {
                expect.thrown(call, IllegalStateException.class, () -> send.accept(event));
                expect.then(call + ", which was refused");
            }
            expect.returns("charger.display()", charger.display(), state.replace("/cable", ""));
        }
    }

    private static void send(Charger charger, String event) {
        if (event.equals("pause")) {
            charger.pause();
        } else {
            sendOld(charger, event);
        }
    }

    private static void sendOld(Charger charger, String event) {
        switch (event) {
            case "plugIn" -> charger.plugIn();
            case "unplug" -> charger.unplug();
            case "start" -> charger.start();
            case "stop" -> charger.stop();
            case "trip" -> charger.trip();
            default -> charger.reset();
        }
    }

    private static ChargerState acceptsAll(String text) {
        return new ChargerState() {
            @Override
            public String display() {
                return text;
            }

            @Override
            public ChargerState plugIn() {
                return acceptsAll("plugIn");
            }

            @Override
            public ChargerState unplug() {
                return acceptsAll("unplug");
            }

            @Override
            public ChargerState start() {
                return acceptsAll("start");
            }

            @Override
            public ChargerState pause() {
                return acceptsAll("pause");
            }

            @Override
            public ChargerState stop() {
                return acceptsAll("stop");
            }

            @Override
            public ChargerState trip() {
                return acceptsAll("trip");
            }

            @Override
            public ChargerState reset() {
                return acceptsAll("reset");
            }
        };
    }
}
