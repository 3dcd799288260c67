package kata.attempt;

import java.util.Map;
import kata.compile.Compilation;
import kata.compile.Javac;
import kata.link.Program;
import org.jspecify.annotations.Nullable;

/** A program under test, with what its checks can share because none of them can change it. */
public final class Subject {
    private final Program program;
    private final Javac javac;
    private @Nullable Compilation analyzed;

    public Subject(Program program, Javac javac) {
        this.program = program;
        this.javac = javac;
    }

    public Program program() {
        return program;
    }

    Javac javac() {
        return javac;
    }

    /** The typed syntax trees, made when a check first asks for them. */
    synchronized Compilation trees() {
        if (analyzed == null) {
            analyzed = javac.analyze(program.sources(), Map.of());
        }
        return analyzed;
    }
}
