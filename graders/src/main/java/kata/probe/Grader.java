package kata.probe;

import kata.attempt.Attempt;

/** The parent of every grader. Each check gets new probes, and its own copy of the learner's classes. */
public abstract class Grader {
    private final Attempt attempt = Attempt.of(getClass());

    /** Examples: what a call returns or throws. */
    protected final Expect expect = new Expect(attempt);

    /** Rules that hold for any input, tried on seeded ones. */
    protected final Property property = new Property(attempt);

    /** The contracts of equals, hashCode and compareTo. */
    protected final Contracts contracts = new Contracts();

    /** The compiler's typed syntax tree of the learner's sources. */
    protected final Syntax syntax = new Syntax(attempt);

    /** What is declared, and how open it is. */
    protected final Shape shape = new Shape(attempt, syntax);

    /** What must, or must not, compile. */
    protected final Client client = new Client(attempt);

    /** What stays reachable, and what is allocated. */
    protected final Memory memory = new Memory(attempt);

    /** Forced interleavings. */
    protected final Threads threads = new Threads(attempt);

    /** Java serialization of the learner's objects. */
    protected final Serial serial = new Serial(attempt);

    protected Grader() {}
}
