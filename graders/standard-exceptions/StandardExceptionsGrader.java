package grader;

import java.util.Map;
import java.util.TreeMap;
import kata.probe.Action;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import standardexceptions.Poll;

class StandardExceptionsGrader extends Grader {
    @Check("counts-votes")
    void countsAsBefore() {
        Poll poll = poll(false);
        expect.then("vote(\"u1\", 0), vote(\"u2\", 2), vote(\"u3\", 2), vote(\"u1\", 1)");
        poll.vote("u1", 0);
        poll.vote("u2", 2);
        poll.vote("u3", 2);
        poll.vote("u1", 1);
        expect.then("vote(\"u2\", 3) and vote(null, 0), which are to be refused");
        expect.attempt(() -> poll.vote("u2", 3));
        expect.attempt(() -> poll.vote(null, 0));
        expect.then("close(), close(), and vote(\"u4\", 0), which is to be refused");
        poll.close();
        poll.close();
        expect.attempt(() -> poll.vote("u4", 0));
        for (int index = 0; index < 3; index++) {
            expect.returns("count(" + index + ")", poll.count(index), index);
        }
        expect.returns("choices()", new TreeMap<>(poll.choices()), new TreeMap<>(Map.of("u1", 1, "u2", 2, "u3", 2)));
        expect.returns("question()", poll.question(), "Lunch?");
        expect.given();
        expect.succeeds("new Poll(\"Lunch?\", 2, true)", () -> new Poll("Lunch?", 2, true));
    }

    @Check("bad-arguments")
    void namesEachKindOfBadArgument() {
        refuses("new Poll(null, 3, false)", NullPointerException.class, () -> new Poll(null, 3, false));
        refuses("new Poll(\" \", 3, false)", IllegalArgumentException.class, () -> new Poll(" ", 3, false));
        for (int options : new int[] {1, -1}) {
            refuses(
                    "new Poll(\"Lunch?\", " + options + ", false)",
                    IllegalArgumentException.class,
                    () -> new Poll("Lunch?", options, false));
        }
        for (int index : new int[] {3, -1}) {
            Poll poll = poll(false);
            refuses("vote(null, 0)", NullPointerException.class, () -> poll.vote(null, 0));
            refuses("vote(\"u1\", " + index + ")", IndexOutOfBoundsException.class, () -> poll.vote("u1", index));
            expect.then("close()");
            poll.close();
            refuses("count(" + index + ")", IndexOutOfBoundsException.class, () -> poll.count(index));
        }
    }

    @Check("wrong-time")
    void blamesTheStateForBadTiming() {
        Poll poll = poll(false);
        refuses("count(0)", IllegalStateException.class, () -> poll.count(0));
        expect.then("close()");
        poll.close();
        refuses("vote(\"u1\", 0)", IllegalStateException.class, () -> poll.vote("u1", 0));
    }

    @Check("never-offered")
    void neverShowsSecretChoices() {
        Poll poll = poll(true);
        refuses("choices()", UnsupportedOperationException.class, poll::choices);
        expect.then("close()");
        poll.close();
        refuses("choices()", UnsupportedOperationException.class, poll::choices);
    }

    @Check("nothing-home-made")
    void declaresNoException() {
        for (Class<?> type : shape.types()) {
            expect.that(
                    !Throwable.class.isAssignableFrom(type),
                    () -> shape.describe(type) + " is a home-made exception class.");
        }
    }

    private Poll poll(boolean secret) {
        expect.given("new Poll(\"Lunch?\", 3, " + secret + ")");
        return new Poll("Lunch?", 3, secret);
    }

    /** The complaint does not name the right type, because choosing it is the exercise. */
    private void refuses(String call, Class<? extends Throwable> type, Action action) {
        Throwable thrown =
                expect.attempt(action).orElseThrow(() -> new Evidence(call + " threw nothing, but is a misuse."));
        expect.that(
                type.isInstance(thrown),
                () -> call + " threw " + expect.describe(thrown)
                        + "\nOne of the five standard exceptions in the brief fits this misuse better.");
        expect.that(
                thrown.getMessage() != null && !thrown.getMessage().isBlank(),
                () -> call + " threw the right type, but with no message: " + expect.describe(thrown));
    }
}
