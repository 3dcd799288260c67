package kata.probe;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import kata.attempt.Attempt;
import kata.attempt.Traces;
import org.jspecify.annotations.Nullable;

/**
 * States what calls must return or throw. Tell the story as you go, with {@link #given} and {@link #then}: it is shown
 * above any failure, including an exception or a hang that the check did not foresee.
 */
public final class Expect {
    private final Attempt attempt;

    Expect(Attempt attempt) {
        this.attempt = attempt;
    }

    /** Starts the story anew. One step reads "After STEP:"; several are listed, so write them as code. */
    public void given(String... steps) {
        attempt.story().reset(List.of(steps));
    }

    /** Adds a step to the story. */
    public void then(String step) {
        attempt.story().add(step);
    }

    /** Fails with "CALL returned X, but should have returned Y." Arrays compare by content, whole numbers by value. */
    public void returns(String call, @Nullable Object actual, @Nullable Object expected) {
        if (!Values.equal(actual, expected)) {
            throw mismatch(call + " returned", actual, "should have returned", expected);
        }
    }

    /** Like {@link #returns}, for a thing that is not a call: "WHAT is X, but should be Y." */
    public void is(String what, @Nullable Object actual, @Nullable Object expected) {
        if (!Values.equal(actual, expected)) {
            throw mismatch(what + " is", actual, "should be", expected);
        }
    }

    /** Fails unless the call returned that very object. */
    @SuppressWarnings("ReferenceEquality")
    public void same(String call, @Nullable Object actual, @Nullable Object expected) {
        if (actual != expected) {
            throw show(actual).equals(show(expected))
                    ? new Evidence(call + " returned another object that looks like " + show(expected)
                            + ", but should have returned that very one.")
                    : mismatch(call + " returned", actual, "should have returned", expected);
        }
    }

    /** Returns the value, or fails with "CALL returned null." */
    public <T> T notNull(String call, @Nullable T actual) {
        if (actual == null) {
            throw new Evidence(call + " returned null.");
        }
        return actual;
    }

    /** Fails with the evidence unless the condition holds. */
    public void that(boolean holds, String evidence) {
        if (!holds) {
            throw new Evidence(evidence);
        }
    }

    /** Fails with the evidence unless the condition holds. */
    public void that(boolean holds, Supplier<String> evidence) {
        if (!holds) {
            throw new Evidence(evidence.get());
        }
    }

    /** Fails unless the call throws this type or a subtype, and returns what it threw. */
    public <T extends Throwable> T thrown(String call, Class<T> type, Action action) {
        Optional<Throwable> thrown = attempt(action);
        String promise = "should have thrown " + Traces.name(type.getName());
        if (thrown.isEmpty()) {
            throw new Evidence(call + " threw nothing, but " + promise + ".");
        }
        if (!type.isInstance(thrown.get())) {
            throw new Evidence(call + " " + promise + ", but threw " + describe(thrown.get()));
        }
        return type.cast(thrown.get());
    }

    /** Returns the call's result, or fails with "CALL threw ...", with the learner's lines. */
    public <T> T succeeds(String call, Callable<T> action) {
        try {
            return action.call();
        } catch (Exception e) {
            rethrowVerdict(e);
            throw new Evidence(call + " threw " + describe(e));
        }
    }

    /** Runs something that a right answer may refuse, such as changing a returned list, and returns what it threw. */
    public Optional<Throwable> attempt(Action action) {
        try {
            action.run();
            return Optional.empty();
        } catch (OutOfMemoryError full) {
            attempt.headroom().release();
            throw full;
        } catch (Throwable thrown) {
            rethrowVerdict(thrown);
            return Optional.of(thrown);
        }
    }

    /** A value as evidence shows it: strings quoted, arrays and collections spelled out, long ones cut short. */
    public String show(@Nullable Object value) {
        return Values.show(value);
    }

    /** An exception's type and message, with the learner's lines below. */
    public String describe(Throwable thrown) {
        return attempt.traces().describe(thrown);
    }

    /** From inside a collaborator: the learner's line that called it, as in {@code Cache.java:31}, or "your code". */
    public String caller() {
        String line = attempt.traces().line(new Throwable().getStackTrace());
        return line.isEmpty() ? "your code" : line;
    }

    /** A new object that is equal only to itself, and shows as this name. */
    public Object token(String name) {
        return new Token(name);
    }

    /** Lets through what ends a check whatever it was expecting. */
    static void rethrowVerdict(Throwable thrown) {
        for (Throwable link : Traces.chain(thrown)) {
            if (link instanceof Evidence
                    || link instanceof Blocked
                    || link instanceof VirtualMachineError
                    || link instanceof ExceptionInInitializerError) {
                throw (Error) link;
            }
        }
    }

    private Evidence mismatch(String start, @Nullable Object actual, String promise, @Nullable Object expected) {
        String got = show(actual);
        String wanted = show(expected);
        if (got.equals(wanted) && actual != null && expected != null) {
            boolean sameType = actual.getClass() == expected.getClass();
            got += sameType
                    ? " (alike in print, but not equal)"
                    : " (" + Values.withArticle(show(actual.getClass())) + ")";
            wanted += sameType ? "" : " (" + Values.withArticle(show(expected.getClass())) + ")";
        }
        return got.length() + wanted.length() > 50
                ? new Evidence(start + "\n    " + got + "\nbut " + promise + "\n    " + wanted)
                : new Evidence(start + " " + got + ", but " + promise + " " + wanted + ".");
    }

    private static final class Token {
        private final String name;

        Token(String name) {
            this.name = name;
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
