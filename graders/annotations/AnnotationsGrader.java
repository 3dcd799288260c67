package grader;

import annotations.Housekeeping;
import annotations.RunAt;
import annotations.Scheduler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;

class AnnotationsGrader extends Grader {
    @Check("runs-marked")
    void runsWhatIsMarked() {
        expect.given(
                "jobs = an object with these methods",
                "  @RunAt(0) public void midnight()",
                "  @RunAt(3) public void index()",
                "  @RunAt(3) public void report()",
                "  @RunAt(23) public void at05Late()",
                "  public void at03Unmarked()");
        runsAt(Marked::new, Map.of(0, List.of("midnight"), 3, List.of("index", "report"), 23, List.of("at05Late")));
    }

    @Check("repeats")
    void runsARepeatedJobAtEachHour() {
        expect.given(
                "jobs = an object with these methods",
                "  @RunAt(1) @RunAt(9) @RunAt(17) public void sync()",
                "  @RunAt(4) @RunAt(4) public void bill()");
        runsAt(Repeated::new, Map.of(1, List.of("sync"), 9, List.of("sync"), 17, List.of("sync"), 4, List.of("bill")));
    }

    @Check("runs-once")
    void runsABridgedJobOnce() {
        expect.given("jobs = an object that implements Supplier<String>, with", "  @RunAt(2) public String get()");
        runsAt(Bridged::new, Map.of(2, List.of("get")));
    }

    @Check("only-on-methods")
    void compilesOnlyWhereItMeansSomething() {
        shape.type("annotations.RunAt");
        String setUp = "class Jobs { @RunAt(3) public void backUp() {} }";
        for (String misuse : List.of(
                "@RunAt(3) class Nightly {}",
                "class Nightly { @RunAt(3) Runnable job; }",
                "class Nightly { @RunAt(3) Nightly() {} }",
                "class Nightly { @RunAt public void backUp() {} }")) {
            client.rejects(setUp, misuse, Refusal.ANNOTATION);
        }
    }

    @Check("reports-problems")
    void skipsNothingInSilence() {
        refuses("@RunAt(3) private void backUp()", Hidden::new);
        refuses("@RunAt(3) void backUp()", InPackage::new);
        refuses("@RunAt(3) @RunAt(30) public void backUp()", SecondTooLate::new);
        refuses("@RunAt(3) public void backUp(String disk)", WithParameter::new);
        refuses("@RunAt(24) public void backUp()", TooLate::new);
        refuses("@RunAt(-1) public void sweep()", TooEarly::new);

        expect.given("jobs = an object whose job for 3 throws ArithmeticException");
        var thrown = expect.thrown(
                "Scheduler.runDue(jobs, 3)", IllegalStateException.class, () -> Scheduler.runDue(new Failing(), 3));
        expect.that(
                thrown.getCause() instanceof ArithmeticException,
                () -> "The cause is " + expect.show(thrown.getCause()) + ", but should be what the job threw.");
    }

    @Check("housekeeping")
    void runsTheSitesJobs() {
        expect.given("jobs = new Housekeeping(server)");
        runsAt(
                server -> new Housekeeping(server::add),
                Map.of(0, List.of("rotate"), 3, List.of("backup"), 6, List.of("purge"), 18, List.of("purge")));
    }

    private void runsAt(Function<List<String>, Object> jobs, Map<Integer, List<String>> due) {
        for (int hour = 0; hour < 24; hour++) {
            List<String> ran = new ArrayList<>();
            Scheduler.runDue(jobs.apply(ran), hour);
            Collections.sort(ran);
            List<String> expected = due.getOrDefault(hour, List.of());
            expect.that(
                    ran.equals(expected),
                    "Scheduler.runDue(jobs, " + hour + ") ran " + names(ran) + ", but should have run "
                            + names(expected) + ".");
        }
    }

    /** Reflection promises no order, so TooLate and TooEarly have the same two methods in opposite roles. */
    private void refuses(String declaration, Function<List<String>, Object> jobs) {
        for (int hour : new int[] {3, 5}) {
            expect.given("jobs = an object with a good job for 5, and " + declaration);
            List<String> ran = new ArrayList<>();
            String call = "Scheduler.runDue(jobs, " + hour + ")";
            expect.thrown(call, IllegalArgumentException.class, () -> Scheduler.runDue(jobs.apply(ran), hour));
            expect.that(ran.isEmpty(), call + " threw, but only after it had run a job.");
        }
    }

    private static String names(List<String> jobs) {
        return jobs.isEmpty() ? "nothing" : String.join(" and ", jobs);
    }

    public record Marked(List<String> ran) {
        @RunAt(0)
        public void midnight() {
            ran.add("midnight");
        }

        @RunAt(3)
        public void index() {
            ran.add("index");
        }

        @RunAt(3)
        public void report() {
            ran.add("report");
        }

        @RunAt(23)
        public void at05Late() {
            ran.add("at05Late");
        }

        public void at03Unmarked() {
            ran.add("at03Unmarked");
        }
    }

    public record Repeated(List<String> ran) {
        @RunAt(1)
        @RunAt(9)
        @RunAt(17)
        public void sync() {
            ran.add("sync");
        }

        @RunAt(4)
        @RunAt(4)
        public void bill() {
            ran.add("bill");
        }
    }

    public record Bridged(List<String> ran) implements Supplier<String> {
        @RunAt(2)
        @Override
        public String get() {
            ran.add("get");
            return "done";
        }
    }

    public record Hidden(List<String> ran) {
        @RunAt(5)
        public void sweep() {
            ran.add("sweep");
        }

        @RunAt(3)
        @SuppressWarnings("UnusedMethod") // The scheduler finds it.
        private void backUp() {}
    }

    public record InPackage(List<String> ran) {
        @RunAt(5)
        public void sweep() {
            ran.add("sweep");
        }

        @RunAt(3)
        void backUp() {}
    }

    public record SecondTooLate(List<String> ran) {
        @RunAt(5)
        public void sweep() {
            ran.add("sweep");
        }

        @RunAt(3)
        @RunAt(30)
        public void backUp() {}
    }

    public record WithParameter(List<String> ran) {
        @RunAt(5)
        public void sweep() {
            ran.add("sweep");
        }

        @RunAt(3)
        public void backUp(String disk) {}
    }

    public record TooLate(List<String> ran) {
        @RunAt(5)
        public void sweep() {
            ran.add("sweep");
        }

        @RunAt(24)
        public void backUp() {}
    }

    public record TooEarly(List<String> ran) {
        @RunAt(-1)
        public void sweep() {}

        @RunAt(5)
        public void backUp() {
            ran.add("backUp");
        }
    }

    public record Failing() {
        @RunAt(3)
        public void backUp() {
            throw new ArithmeticException("no disks");
        }
    }
}
