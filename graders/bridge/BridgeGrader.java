package grader;

import bridge.DepartureSign;
import bridge.InkPanel;
import bridge.LedPanel;
import bridge.NoticeSign;
import bridge.Panel;
import bridge.Signs;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import kata.probe.Check;
import kata.probe.Grader;

class BridgeGrader extends Grader {
    private static final String NOTICE = "Lift out of order until noon today";

    private final List<String> sent = new ArrayList<>();

    @Check("old-signs")
    void sendsWhatItSent() {
        expect.given("Signs.ledDepartures(wire).show(\"Botanical Gardens\", 12)");
        Signs.ledDepartures(sent::add).show("Botanical Gardens", 12);
        wireGot("CLEAR", "ROW BOTANICAL 12 MIN");
        expect.given("Signs.inkDepartures(wire).show(\"Harbour\", 0)");
        Signs.inkDepartures(sent::add).show("Harbour", 0);
        wireGot("PAGE Harbour              due");
        expect.given("Signs.ledNotices(wire).show(\"" + NOTICE + "\")");
        Signs.ledNotices(sent::add).show(NOTICE);
        wireGot("CLEAR", "ROW LIFT OUT OF", "ROW ORDER UNTIL NOON", "ROW TODAY");
        expect.given("Signs.inkNotices(wire).show(\"" + NOTICE + "\")");
        Signs.inkNotices(sent::add).show(NOTICE);
        wireGot("PAGE Lift out of order until|noon today");
    }

    @Check("unseen-panel")
    void signsWorkOnAnyPanel() {
        FlipDots panel = new FlipDots();
        expect.given("departures and notices are signs on a supplier's panel, which is 12 wide");
        Panel supplied = panel;
        var departures = new DepartureSign(supplied);
        var notices = new NoticeSign(supplied);
        expect.then("departures.show(\"Harbour\", 4)");
        departures.show("Harbour", 4);
        drew(panel, "Harbou 4 min");
        expect.then("notices.show(\"" + NOTICE + "\")");
        notices.show(NOTICE);
        drew(panel, "Lift out of", "order until", "noon today");

        expect.then("the panel changes its font, and is now 17 wide");
        panel.width = 17;
        expect.then("departures.show(\"Harbour\", 0)");
        departures.show("Harbour", 0);
        drew(panel, "Harbour       due");
        expect.then("notices.show(\"" + NOTICE + "\")");
        notices.show(NOTICE);
        drew(panel, "Lift out of order", "until noon today");
    }

    @Check("unseen-sign")
    void panelsServeAnySign() {
        Panel led = new LedPanel(sent::add);
        Panel ink = new InkPanel(sent::add);
        expect.returns("new LedPanel(wire).width()", led.width(), 16);
        expect.returns("new InkPanel(wire).width()", ink.width(), 24);
        List<String> lines = List.of("Lift A: ok", "Lift B: shut");
        expect.given("new LedPanel(wire).draw(" + expect.show(lines) + ")");
        led.draw(lines);
        wireGot("CLEAR", "ROW LIFT A: OK", "ROW LIFT B: SHUT");
        expect.given("new InkPanel(wire).draw(" + expect.show(lines) + ")");
        ink.draw(lines);
        wireGot("PAGE Lift A: ok|Lift B: shut");

        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            expect.given("the computer's language is Turkish", "new LedPanel(wire).draw([\"Lift\"])");
            new LedPanel(sent::add).draw(List.of("Lift"));
        } finally {
            Locale.setDefault(usual);
        }
        wireGot("CLEAR", "ROW LIFT");
    }

    @Check("no-pairs")
    void hasNoClassForAPair() {
        List<Class<?>> signs = List.of(DepartureSign.class, NoticeSign.class);
        for (Class<?> sign : signs) {
            for (Class<?> type : shape.types()) {
                expect.that(
                        type == sign || !sign.isAssignableFrom(type),
                        () -> "There is still a subclass of " + sign.getSimpleName() + ": "
                                + shape.describe(type).replaceFirst("^\\S*\\$\\d+ ", "an anonymous class ") + ".");
            }
            expect.that(
                    !shape.type("bridge.Panel").isAssignableFrom(sign), sign.getSimpleName() + " is itself a Panel.");
        }
    }

    @Check("one-protocol")
    void writesEachProtocolOnce() {
        Consumer<Consumer<String>> led = wire -> new LedPanel(wire).draw(List.of("Zoo"));
        Consumer<Consumer<String>> ink = wire -> new InkPanel(wire).draw(List.of("Zoo"));
        sendsThrough(
                "LedPanel",
                led,
                "ledDepartures",
                wire -> Signs.ledDepartures(wire).show("Zoo", 1));
        sendsThrough(
                "LedPanel", led, "ledNotices", wire -> Signs.ledNotices(wire).show("Zoo"));
        sendsThrough(
                "InkPanel",
                ink,
                "inkDepartures",
                wire -> Signs.inkDepartures(wire).show("Zoo", 1));
        sendsThrough(
                "InkPanel", ink, "inkNotices", wire -> Signs.inkNotices(wire).show("Zoo"));
    }

    private void sendsThrough(
            String panel, Consumer<Consumer<String>> draw, String sign, Consumer<Consumer<String>> show) {
        Set<String> panelLines = senders(draw);
        Set<String> signLines = senders(show);
        expect.that(
                panelLines.containsAll(signLines),
                () -> "A sign from Signs." + sign + " sends its commands from " + signLines + ", but " + panel
                        + " sends them from " + panelLines + ". A change to that panel would not reach this sign.");
    }

    /** The learner's lines that write to the wire. */
    private Set<String> senders(Consumer<Consumer<String>> action) {
        Set<String> lines = new LinkedHashSet<>();
        action.accept(command -> lines.add(expect.caller()));
        return lines;
    }

    private void wireGot(String... commands) {
        hasLines("The wire carried", sent, commands);
        sent.clear();
    }

    private void drew(FlipDots panel, String... lines) {
        expect.is("The number of calls of panel.draw", panel.pages.size(), 1);
        hasLines("The panel shows", panel.pages.remove(0), lines);
    }

    /** Spaces matter here, so the lines are shown unfolded. */
    private void hasLines(String what, List<String> actual, String... wanted) {
        expect.that(
                List.of(wanted).equals(actual),
                () -> what + "\n    " + expect.show(actual) + "\nin place of\n    " + expect.show(wanted));
    }

    private static final class FlipDots implements Panel {
        private final List<List<String>> pages = new ArrayList<>();
        private int width = 12;

        @Override
        public int width() {
            return width;
        }

        @Override
        public void draw(List<String> lines) {
            pages.add(new ArrayList<>(lines));
        }
    }
}
