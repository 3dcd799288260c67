package kata.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import kata.cli.catalogue.Kata;
import kata.cli.pack.Answer;
import kata.cli.pack.Answers;
import kata.cli.support.User;
import kata.wire.Source;

/** Regrading in the sandbox. No two submissions are the same, and half of them are mistakes. */
record CohortBench(User user) {
    private static final int KATAS = 20;

    void run(double mavenMillis) throws Exception {
        double[] small = grade(3, mavenMillis);
        double[] large = grade(30, mavenMillis);
        Samples.report(
                "ten times the learners", "%.1fx the time, %.2fx the memory", large[0] / small[0], large[1] / small[1]);
        Samples.report(
                "an unchanged rerun, 30 learners",
                "%.0f ms",
                Samples.time(() -> assertThat(user.kata("cohort", "grade", "in-30", "--data", "30.db")
                                .exits(0)
                                .out())
                        .contains("600 unchanged")));
    }

    /** Returns the time and the peak memory. */
    private double[] grade(int learners, double mavenMillis) throws Exception {
        List<Kata> katas = User.builtIn().subList(0, KATAS);
        for (int k = 0; k < KATAS; k++) {
            List<Answer> answers = Answers.read(katas.get(k));
            for (int n = 0; n < learners; n++) {
                Answer.Kind kind = (n + k) % 2 == 0 ? Answer.Kind.MISTAKE : Answer.Kind.RIGHT;
                List<Answer> choice =
                        answers.stream().filter(answer -> answer.kind() == kind).toList();
                String signature = "// learner " + n + "\n";
                SampleCohort.handIn(
                        user.path("in-" + learners + "/synthetic-" + n),
                        katas.get(k),
                        choice.get(n / 2 % choice.size()).sources().stream()
                                .map(source -> new Source(source.path(), source.text() + signature))
                                .toList());
            }
        }
        long start = System.nanoTime();
        Process process = user.kataProcess("cohort", "grade", "in-" + learners, "--data", learners + ".db")
                .start();
        double memory = Samples.peakMemory(process, 250);
        double millis = (System.nanoTime() - start) / 1e6;
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(learners * KATAS + " submissions graded");
        double each = millis / (learners * KATAS);
        Samples.report(
                "cohort grade, " + learners + " learners x " + KATAS,
                "%.1f s, %.0f ms each: %.0fx Maven; %.0f MiB",
                millis / 1000,
                each,
                mavenMillis / each,
                memory);
        return new double[] {millis, memory};
    }
}
