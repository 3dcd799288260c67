package grader;

import accessors.Thermostat;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kata.probe.Check;
import kata.probe.Grader;

class AccessorsGrader extends Grader {
    private static final int[] DEGREES = {
        26, 19, 20, 21, 22, 23, 4, 5, 7, 33, 35, 36, Integer.MAX_VALUE, Integer.MIN_VALUE
    };
    private static final String START = "thermostat = new Thermostat(19, 23)";

    @Check("as-before")
    void validatesAndSwitchesAsBefore() {
        for (int low : DEGREES) {
            for (int high : DEGREES) {
                String call = "new Thermostat(" + low + ", " + high + ")";
                expect.given();
                if (isValid(low, high)) {
                    expect.given("thermostat = " + call);
                    switchesAt(new Thermostat(low, high), low, high);
                } else {
                    expect.thrown(call, IllegalArgumentException.class, () -> new Thermostat(low, high));
                }
            }
        }
    }

    @Check("valid-changes")
    void makesValidChanges() {
        for (Change change : changes()) {
            if (isValid(change.low(), change.high())) {
                expect.given(START, change.call());
                Thermostat thermostat = new Thermostat(19, 23);
                change.action().accept(thermostat);
                has(thermostat, change.low(), change.high());
            }
        }
        expect.given(START, "thermostat.setHigh(30)", "thermostat.setLow(27)", "other = new Thermostat(5, 7)");
        Thermostat thermostat = new Thermostat(19, 23);
        thermostat.setHigh(30);
        thermostat.setLow(27);
        expect.returns("other.low()", new Thermostat(5, 7).low(), 5);
        has(thermostat, 27, 30);
    }

    @Check("invalid-changes")
    void refusesInvalidChanges() {
        for (Change change : changes()) {
            if (!isValid(change.low(), change.high())) {
                expect.given(START);
                Thermostat thermostat = new Thermostat(19, 23);
                expect.thrown(
                        change.call(),
                        IllegalArgumentException.class,
                        () -> change.action().accept(thermostat));
                expect.then(change.call() + ", which threw");
                has(thermostat, 19, 23);
            }
        }
    }

    @Check("no-way-around")
    void leavesNoOtherRoute() {
        shape.privateFields(Thermostat.class);
        for (Member member : shape.members(Thermostat.class)) {
            if (member instanceof Method method
                    && !Modifier.isPrivate(method.getModifiers())
                    && Arrays.stream(method.getParameterTypes()).allMatch(type -> type == int.class)) {
                method.setAccessible(true);
                for (int degrees : new int[] {26, 10}) {
                    List<Integer> arguments = Collections.nCopies(method.getParameterCount(), degrees);
                    String list = arguments.stream().map(String::valueOf).collect(Collectors.joining(", "));
                    expect.given(START, "thermostat." + method.getName() + "(" + list + ")");
                    Thermostat thermostat = new Thermostat(19, 23);
                    expect.attempt(() -> method.invoke(thermostat, arguments.toArray()));
                    long idle = IntStream.rangeClosed(0, 40)
                            .filter(room -> !thermostat.heats(room) && !thermostat.cools(room))
                            .count();
                    expect.that(idle >= 3, "The range is no longer valid: high is not 2 above low.");
                }
            }
        }
    }

    private static List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        for (int degrees : DEGREES) {
            changes.add(new Change("thermostat.setLow(" + degrees + ")", degrees, 23, it -> it.setLow(degrees)));
            changes.add(new Change("thermostat.setHigh(" + degrees + ")", 19, degrees, it -> it.setHigh(degrees)));
        }
        for (int low : DEGREES) {
            for (int high : DEGREES) {
                String call = "thermostat.setRange(" + low + ", " + high + ")";
                changes.add(new Change(call, low, high, it -> it.setRange(low, high)));
            }
        }
        return changes;
    }

    private void has(Thermostat thermostat, int low, int high) {
        expect.returns("thermostat.low()", thermostat.low(), low);
        expect.returns("thermostat.high()", thermostat.high(), high);
        switchesAt(thermostat, low, high);
    }

    private void switchesAt(Thermostat thermostat, int low, int high) {
        for (int room : new int[] {low - 1, low, high, high + 1}) {
            expect.returns("thermostat.heats(" + room + ")", thermostat.heats(room), room < low);
            expect.returns("thermostat.cools(" + room + ")", thermostat.cools(room), room > high);
        }
    }

    private static boolean isValid(long low, long high) {
        return low >= 5 && high <= 35 && high - low >= 2;
    }

    private record Change(String call, int low, int high, Consumer<Thermostat> action) {}
}
