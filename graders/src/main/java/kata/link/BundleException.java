package kata.link;

import kata.wire.Problem;

/** A kata's starter, reference or grader cannot be built. */
public final class BundleException extends Exception {
    private static final long serialVersionUID = 1L;

    /** The part of a kata that is at fault. */
    public enum Part {
        STARTER,
        REFERENCE,
        GRADER
    }

    private final Part part;
    private final String file;
    private final int line;

    BundleException(Part part, Problem problem) {
        super(problem.message()
                + (problem.line() == 0 ? "" : "\n    " + problem.sourceLine().strip()));
        this.part = part;
        this.file = problem.file();
        this.line = problem.line();
    }

    public Part part() {
        return part;
    }

    /** The file, relative to that part's source root. */
    public String file() {
        return file;
    }

    /** The line, or 0 when the whole file is meant. */
    public int line() {
        return line;
    }
}
