package grader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import kata.probe.Check;
import kata.probe.Draw;
import kata.probe.Grader;
import strategy.DispatchRule;
import strategy.Dispatcher;
import strategy.Lift;

class StrategyGrader extends Grader {
    private static final List<String> SETTINGS = List.of("nearest", "emptiest", "in-turn");
    private static final Lift A = new Lift("A", 0, 3, true);
    private static final Lift BROKEN = new Lift("B", 5, 0, false);
    private static final Lift C = new Lift("C", 9, 1, true);
    private static final String FLEET = "lifts = [A, B, C], of which B is out of service";

    @Check("settings")
    void theThreeSettingsChooseAsBefore() throws Exception {
        property.holds(120, draw -> {
            String setting = draw.oneOf(SETTINGS);
            expect.given("dispatcher = new Dispatcher(\"" + setting + "\"), while other buildings have their own");
            Dispatcher dispatcher = new Dispatcher(setting);
            int turn = 0;
            for (int floor : draw.list(1, 4, () -> draw.between(0, 4))) {
                List<Lift> lifts = fleet(draw, true);
                List<Lift> candidates = lifts.stream().filter(Lift::inService).toList();
                Optional<Lift> wanted =
                        candidates.isEmpty() ? Optional.empty() : Optional.of(pick(setting, turn++, floor, candidates));
                new Dispatcher(setting).dispatch(0, List.of(A, C));
                String call = "dispatcher.dispatch(" + floor + ", lifts)";
                expect.returns(call, dispatcher.dispatch(floor, lifts).map(Lift::name), wanted.map(Lift::name));
                expect.then(call);
            }
        });
        expect.thrown("new Dispatcher(\"fastest\")", IllegalArgumentException.class, () -> new Dispatcher("fastest"));
    }

    @Check("unseen-rule")
    void followsARuleThatItHasNeverSeen() {
        List<Integer> floors = new ArrayList<>();
        DispatchRule ends = (floor, candidates) -> {
            floors.add(floor);
            return candidates.get(floor < 5 ? candidates.size() - 1 : 0);
        };
        expect.given(
                "dispatcher = new Dispatcher(a rule: the last candidate below floor 5, otherwise the first)",
                "lifts = [A, C], both in service");
        Dispatcher dispatcher = new Dispatcher(ends);
        for (int floor : new int[] {0, 9, 2, 2}) {
            floors.clear();
            String call = "dispatcher.dispatch(" + floor + ", lifts)";
            expect.returns(call, dispatcher.dispatch(floor, List.of(A, C)), Optional.of(floor < 5 ? C : A));
            expect.is("The list of floors that " + call + " asked the rule about", floors, List.of(floor));
        }
    }

    @Check("stays-safe")
    void keepsSafetyToItself() {
        List<List<String>> offers = new ArrayList<>();
        Dispatcher dispatcher = new Dispatcher((floor, candidates) -> {
            offers.add(candidates.stream().map(Lift::name).toList());
            return A;
        });
        expect.given(
                "dispatcher = new Dispatcher(a rule that always answers A)", FLEET, "dispatcher.dispatch(5, lifts)");
        dispatcher.dispatch(5, List.of(A, BROKEN, C));
        expect.is("What the rule was offered, call by call,", offers, List.of(List.of("A", "C")));

        offers.clear();
        expect.given("dispatcher = new Dispatcher(rule)", "lifts = [B], which is out of service");
        expect.returns("dispatcher.dispatch(5, lifts)", dispatcher.dispatch(5, List.of(BROKEN)), Optional.empty());
        expect.that(offers.isEmpty(), "dispatcher.dispatch(5, lifts) asked the rule, though no lift is in service.");

        for (Lift answer : Arrays.asList(BROKEN, new Lift("Z", 1, 0, true), null)) {
            expect.given("the rule answers " + (answer == null ? "null" : "lift " + answer.name()), FLEET);
            Dispatcher misled = new Dispatcher((floor, candidates) -> answer);
            expect.thrown(
                    "dispatcher.dispatch(5, lifts)",
                    IllegalStateException.class,
                    () -> misled.dispatch(5, List.of(A, BROKEN, C)));
        }

        expect.given("the rule adds B to its list, if the list allows that, and answers B", FLEET);
        Dispatcher padded = new Dispatcher((floor, candidates) -> {
            expect.attempt(() -> candidates.add(BROKEN));
            return BROKEN;
        });
        expect.thrown(
                "dispatcher.dispatch(5, lifts)",
                IllegalStateException.class,
                () -> padded.dispatch(5, List.of(A, BROKEN, C)));

        expect.given("the rule removes A from its list, if the list allows that, and answers A", FLEET);
        Dispatcher drained = new Dispatcher((floor, candidates) -> {
            expect.attempt(() -> candidates.remove(A));
            return A;
        });
        expect.returns("dispatcher.dispatch(5, lifts)", drained.dispatch(5, List.of(A, BROKEN, C)), Optional.of(A));
    }

    @Check("standard-rules")
    void theStandardRulesWorkAlone() throws Exception {
        property.holds(120, draw -> {
            String setting = draw.oneOf(SETTINGS);
            expect.given(
                    "rule = DispatchRule." + setting.replace("in-turn", "inTurn") + "(), made once more elsewhere");
            DispatchRule rule = standard(setting);
            int turn = 0;
            for (int floor : draw.list(1, 4, () -> draw.between(0, 4))) {
                List<Lift> lifts = fleet(draw, false);
                standard(setting).choose(0, List.of(A, C));
                String call = "rule.choose(" + floor + ", lifts)";
                expect.returns(call, rule.choose(floor, lifts), pick(setting, turn++, floor, lifts));
                expect.then(call);
            }
        });
    }

    private static DispatchRule standard(String setting) {
        return switch (setting) {
            case "nearest" -> DispatchRule.nearest();
            case "emptiest" -> DispatchRule.emptiest();
            default -> DispatchRule.inTurn();
        };
    }

    private List<Lift> fleet(Draw draw, boolean breakdowns) {
        List<Lift> lifts = new ArrayList<>();
        StringJoiner story = new StringJoiner(", ", "lifts = [", "]");
        for (String name : List.of("A", "B", "C", "D").subList(0, draw.between(1, 4))) {
            Lift lift = new Lift(name, draw.between(0, 4), draw.between(0, 2), !(breakdowns && draw.flag()));
            lifts.add(lift);
            story.add(name
                    + (lift.inService()
                            ? " on floor " + lift.floor() + " carrying " + lift.passengers()
                            : " out of service"));
        }
        expect.then(story.toString());
        return List.copyOf(lifts);
    }

    private static Lift pick(String setting, int turn, int floor, List<Lift> candidates) {
        return switch (setting) {
            case "nearest" ->
                Collections.min(candidates, Comparator.comparingInt(lift -> Math.abs(lift.floor() - floor)));
            case "emptiest" -> Collections.min(candidates, Comparator.comparingInt(Lift::passengers));
            default -> candidates.get(turn % candidates.size());
        };
    }
}
