package grader;

import defensivecopies.Period;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;

class DefensiveCopiesGrader extends Grader {
    private static final long DAY = 86_400_000;
    private static final long END_OF_MAY = Instant.parse("2030-05-31T00:00:00Z").toEpochMilli();

    private record Setter(String name, Consumer<Date> change) {}

    @Check("keeps-contract")
    void keepsItsDatesAndRefusesBadOnes() {
        for (long[] times : new long[][] {{1_001, 2_002}, {5, 5}, {0, 30 * DAY}, {-7, Long.MAX_VALUE}}) {
            expect.given("period = new Period(new Date(" + times[0] + "L), new Date(" + times[1] + "L))");
            Period period = new Period(new Date(times[0]), new Date(times[1]));
            expect.returns("period.start().getTime()", period.start().getTime(), times[0]);
            expect.returns("period.end().getTime()", period.end().getTime(), times[1]);
        }
        expect.given();
        expect.thrown(
                "new Period(new Date(6), new Date(5))",
                IllegalArgumentException.class,
                () -> new Period(new Date(6), new Date(5)));
        expect.thrown(
                "new Period(30 June, 1 June)", IllegalArgumentException.class, () -> new Period(june(30), june(1)));
        expect.thrown("new Period(null, date)", NullPointerException.class, () -> new Period((Date) null, june(7)));
        expect.thrown("new Period(date, null)", NullPointerException.class, () -> new Period(june(3), (Date) null));
    }

    @Check("copies-in")
    void ignoresLaterChangesToItsArguments() {
        for (String changed : List.of("start", "end")) {
            expect.given("period = new Period(start, end), from 3 June to 7 June", changed + ".setTime(20 June)");
            Date start = june(3);
            Date end = june(7);
            Period period = new Period(start, end);
            (changed.equals("start") ? start : end).setTime(june(20).getTime());
            isUnchanged(period);
        }
    }

    @Check("copies-out")
    void ignoresChangesToWhatItReturned() {
        for (String accessor : List.of("start", "end")) {
            expect.given("period = new Period(3 June, 7 June)", "period." + accessor + "().setTime(20 June)");
            Period period = new Period(june(3), june(7));
            Date returned = accessor.equals("start") ? period.start() : period.end();
            expect.attempt(() -> returned.setTime(june(20).getTime()));
            isUnchanged(period);

            for (Setter setter : olderSetters()) {
                expect.given(
                        "period = new Period(3 June, 7 June)",
                        "a caller changes period." + accessor + "() with " + setter.name());
                expect.attempt(() -> setter.change().accept(accessor.equals("start") ? period.start() : period.end()));
                expect.that(
                        period.start().getTime() == june(3).getTime()
                                && period.end().getTime() == june(7).getTime(),
                        "The period has changed too. setTime is not the only method that changes a Date.");
            }
        }
    }

    @Check("distrusts-clone")
    void letsNoSubclassKeepAHandle() {
        List<Date> handles = new ArrayList<>();
        class Spy extends Date {
            Spy(long time) {
                super(time);
                handles.add(this);
            }

            @Override
            public Object clone() {
                return new Spy(getTime());
            }
        }
        expect.given(
                "a subclass of Date remembers each of its instances, clones included",
                "period = new Period(3 June, 7 June), with two dates of that subclass");
        Period period = new Period(new Spy(june(3).getTime()), new Spy(june(7).getTime()));
        isUnchanged(period);

        expect.then("the subclass sets all of its instances to 20 June");
        handles.forEach(handle -> handle.setTime(june(20).getTime()));
        isUnchanged(period);
    }

    /** Tries every moment at which either argument could turn from a valid date to an invalid one, or back. */
    @Check("checks-the-copies")
    void validatesWhatItKeeps() {
        for (int reads = 0; reads < 6; reads++) {
            for (boolean validFirst : new boolean[] {true, false}) {
                isRefusedOrValid(new Shifting("start", validFirst ? 3 : 20, validFirst ? 20 : 3, reads), june(7));
                isRefusedOrValid(june(3), new Shifting("end", validFirst ? 7 : 1, validFirst ? 1 : 7, reads));
            }
        }
    }

    private void isRefusedOrValid(Date start, Date end) {
        expect.given(
                start instanceof Shifting
                        ? "new Period(start, 7 June) is called, and start changes while it runs"
                        : "new Period(3 June, end) is called, and end changes while it runs");
        List<Period> made = new ArrayList<>();
        Optional<Throwable> refusal = expect.attempt(() -> made.add(new Period(start, end)));
        if (refusal.isPresent()) {
            expect.that(
                    refusal.get() instanceof IllegalArgumentException,
                    () -> "The constructor threw " + expect.describe(refusal.get()));
            return;
        }
        expect.then("the constructor returns without an exception");
        long from = made.get(0).start().getTime();
        long to = made.get(0).end().getTime();
        if (from > to) {
            throw new Evidence("The period runs backwards, from " + day(from) + " to " + day(to)
                    + ". The dates that were checked are not the dates that were kept.");
        }
    }

    private void isUnchanged(Period period) {
        String now = day(period.start().getTime()) + " to " + day(period.end().getTime());
        expect.that(now.equals("3 June to 7 June"), "The period now runs from " + now + ".");
    }

    @SuppressWarnings("deprecation") // Deprecated or not, any caller can use them.
    private static List<Setter> olderSetters() {
        return List.of(
                new Setter("setYear", date -> date.setYear(date.getYear() + 1)),
                new Setter("setMonth", date -> date.setMonth(date.getMonth() + 1)),
                new Setter("setDate", date -> date.setDate(date.getDate() + 1)),
                new Setter("setHours", date -> date.setHours(date.getHours() + 1)),
                new Setter("setMinutes", date -> date.setMinutes(date.getMinutes() + 1)),
                new Setter("setSeconds", date -> date.setSeconds(date.getSeconds() + 1)));
    }

    private static Date june(int day) {
        return new Date(END_OF_MAY + day * DAY);
    }

    private static String day(long time) {
        return (time - END_OF_MAY) / DAY + " June";
    }

    /** A date that changes after so many reads, as if another thread had called setTime just then. */
    private final class Shifting extends Date {
        private final String name;
        private final int laterDay;
        private int readsLeft;

        Shifting(String name, int firstDay, int laterDay, int reads) {
            super(june(firstDay).getTime());
            this.name = name;
            this.laterDay = laterDay;
            this.readsLeft = reads;
        }

        @Override
        public long getTime() {
            long time = super.getTime();
            if (!expect.caller().equals("your code")) {
                expect.then(expect.caller() + " reads " + name + ", and sees " + day(time));
                if (readsLeft-- == 0) {
                    setTime(june(laterDay).getTime());
                    expect.then("the caller changes " + name + " to " + laterDay + " June");
                }
            }
            return time;
        }

        @Override
        public boolean after(Date other) {
            return compareTo(other) > 0;
        }

        @Override
        public boolean before(Date other) {
            return compareTo(other) < 0;
        }

        @Override
        public int compareTo(Date other) {
            return Long.compare(getTime(), other.getTime());
        }
    }
}
