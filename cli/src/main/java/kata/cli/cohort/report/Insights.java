package kata.cli.cohort.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import kata.cli.catalogue.Check;
import kata.cli.catalogue.Kata;
import kata.cli.cohort.store.Score;
import kata.cli.cohort.store.Work;
import kata.cli.render.Words;

/** What an instructor wants to know first: who needs help, what to teach, and how fast the cohort moves. */
public record Insights(Cohort cohort) {
    /** Above anyone who is merely stuck. */
    private static final int CANNOT_BE_GRADED = 1_000_000;

    private static final int DAY = "2026-01-31".length();
    private static final int HOUR = "2026-01-31T09".length();
    private static final int MINUTE = "2026-01-31T09:05".length();
    private static final int LEAST_POINTS = 4;

    /**
     * A learner who needs help.
     *
     * @param kata the id of the one that they are stuck on, or empty
     */
    public record Need(Learner learner, String kata, String reason, int urgency) {}

    /** A required check, with the learners who do not pass it, out of so many whose code ran. */
    public record Stumble(Kata kata, Check check, List<Learner> failing, int of) {}

    /** At most one need per learner, the most urgent first. Effort without a pass is what makes it urgent. */
    public List<Need> needs() {
        List<Need> needs = new ArrayList<>();
        for (Learner learner : cohort.learners()) {
            Optional<Need> stuck = stuck(learner);
            if (!learner.problem().isEmpty()) {
                needs.add(new Need(learner, "", learner.problem(), learner.revision() == 0 ? 0 : CANNOT_BE_GRADED));
            } else {
                stuck.ifPresent(needs::add);
            }
        }
        needs.sort(Comparator.comparingInt(Need::urgency).reversed());
        return needs;
    }

    /** The checks that the most learners fail, those first. */
    public List<Stumble> stumbles() {
        List<Stumble> stumbles = new ArrayList<>();
        for (Kata kata : cohort.katas()) {
            Map<String, List<Learner>> failing = new LinkedHashMap<>();
            int ran = 0;
            for (Learner learner : cohort.learners()) {
                Work work = learner.works().get(kata.id());
                if (work != null && work.current().ran()) {
                    ran++;
                    work.current()
                            .failing()
                            .forEach(check -> failing.computeIfAbsent(check, id -> new ArrayList<>())
                                    .add(learner));
                }
            }
            for (Check check : kata.checks()) {
                List<Learner> learners = failing.get(check.id());
                if (learners != null && !check.stretch()) {
                    stumbles.add(new Stumble(kata, check, learners, ran));
                }
            }
        }
        stumbles.sort(
                Comparator.<Stumble>comparingInt(stumble -> -stumble.failing().size())
                        .thenComparingInt(Stumble::of));
        return stumbles;
    }

    /** Learners whose logs claim a pass that the regrade did not confirm, each with those katas. */
    public List<Need> flags() {
        List<Need> flags = new ArrayList<>();
        for (Learner learner : cohort.learners()) {
            for (Kata kata : cohort.katas()) {
                Work work = learner.works().get(kata.id());
                if (work != null && work.flagged()) {
                    flags.add(new Need(
                            learner,
                            kata.id(),
                            "the log claims a pass; regraded: " + describe(work.current(), kata),
                            0));
                }
            }
        }
        return flags;
    }

    /** How many first passes the logs claim up to each day or, in a young cohort, each hour or minute (UTC). */
    public SortedMap<String, Integer> timeline() {
        SortedMap<String, Integer> passes = new TreeMap<>();
        for (int precision : new int[] {DAY, HOUR, MINUTE}) {
            if (passes.size() < LEAST_POINTS) {
                passes = new TreeMap<>();
                for (Learner learner : cohort.learners()) {
                    for (Work work : learner.works().values()) {
                        if (work.claimsPass() && !work.flagged()) {
                            passes.merge(work.activity().firstPassAt().substring(0, precision), 1, Integer::sum);
                        }
                    }
                }
            }
        }
        int total = 0;
        for (Map.Entry<String, Integer> entry : passes.entrySet()) {
            total += entry.getValue();
            entry.setValue(total);
        }
        return passes;
    }

    /** A learner's log can claim any number. */
    static int points(Score score, Kata kata) {
        return Math.max(0, Math.min(score.points(), kata.maxScore()));
    }

    /** The kata that they worked on last, of those that have been tried and never passed. */
    private Optional<Need> stuck(Learner learner) {
        Kata chosen = null;
        Work latest = null;
        for (Kata kata : cohort.katas()) {
            Work work = learner.works().get(kata.id());
            boolean open = work != null
                    && !work.current().passed()
                    && !work.current().onlyStarted()
                    && (work.flagged() || !work.claimsPass());
            if (work != null
                    && open
                    && (latest == null
                            || work.activity()
                                            .lastAt()
                                            .compareTo(latest.activity().lastAt())
                                    > 0)) {
                chosen = kata;
                latest = work;
            }
        }
        if (chosen == null || latest == null) {
            return Optional.empty();
        }
        Work.Activity activity = latest.activity();
        String reason = describe(latest.current(), chosen)
                + (activity.attempts() == 0 ? "" : " after " + Words.count(activity.attempts(), "attempt"))
                + (activity.hints() == 0 ? "" : ", " + Words.count(activity.hints(), "hint"))
                + (activity.revealed() ? ", saw the solution" : "");
        int effort = Math.min(activity.attempts(), 1_000)
                + 3 * Math.max(0, Math.min(activity.hints(), 100))
                + (activity.revealed() ? 5 : 0);
        return Optional.of(new Need(learner, chosen.id(), reason, 1 + effort));
    }

    private static String describe(Score score, Kata kata) {
        return switch (score.status()) {
            case "compile-error" -> "does not compile";
            case Score.MISSING -> "no sources";
            case Score.UNUSABLE -> "cannot be graded";
            default -> points(score, kata) + "/" + kata.maxScore();
        };
    }
}
