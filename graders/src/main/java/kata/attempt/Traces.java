package kata.attempt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kata.compile.Wording;

/** Words exceptions and stacks with the learner's own frames, and no others. */
public final class Traces {
    private static final int MOST_FRAMES = 4;
    private static final int MOST_CAUSES = 8;
    private static final int LONGEST_MESSAGE = 400;

    private final Set<String> learnerClasses;

    Traces(Set<String> learnerClasses) {
        this.learnerClasses = learnerClasses;
    }

    /** An exception and its causes, outermost first. */
    public static List<Throwable> chain(Throwable thrown) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = thrown;
                link != null && seen.add(link) && chain.size() < MOST_CAUSES;
                link = link.getCause()) {
            chain.add(link);
        }
        return chain;
    }

    /** A class's name as its source has it, without any trace of the grader that it may be nested in. */
    public static String name(String binaryName) {
        if (binaryName.contains("$$Lambda")) {
            return "lambda";
        }
        return binaryName
                .substring(binaryName.lastIndexOf('.') + 1)
                .replaceFirst("^\\w*Grader\\$\\d*(?=\\p{Alpha})", "")
                .replaceFirst("^\\w*Grader\\$\\d+$", "the check's object")
                .replaceAll("\\$(?=\\p{Alpha})", ".");
    }

    /** Whether the learner's code was running when this, or one of its causes, was thrown. */
    public boolean involvesLearner(Throwable thrown) {
        return chain(thrown).stream()
                .anyMatch(link -> !frames(link.getStackTrace()).isEmpty());
    }

    /** The learner's method through which a stack entered their code, as in {@code Stack.pop()}. */
    public String entry(StackTraceElement[] stack) {
        List<StackTraceElement> frames = frames(stack);
        return frames.isEmpty() ? "Your code" : method(frames.get(frames.size() - 1));
    }

    /** The learner's innermost line on a stack, as in {@code Stack.java:12}, or an empty string. */
    public String line(StackTraceElement[] stack) {
        List<StackTraceElement> frames = frames(stack);
        return frames.isEmpty() ? "" : place(frames.get(0));
    }

    /** The call that the learner's innermost line makes, as in {@code read()}, if it leads into the grader's code. */
    Optional<String> callIntoGrader(StackTraceElement[] stack) {
        boolean inGrader = false;
        for (int i = 0; i < stack.length; i++) {
            if (learnerClasses.contains(stack[i].getClassName())) {
                return inGrader
                        ? Optional.of(stack[i - 1].getMethodName())
                                .map(name -> name.startsWith("lambda$") ? "the code that it calls" : name + "()")
                        : Optional.empty();
            }
            inGrader |= stack[i].getClassName().startsWith("grader.");
        }
        return Optional.empty();
    }

    /** The learner's frames, each on an indented new line, or an empty string. */
    public String lines(StackTraceElement[] stack) {
        Set<String> lines = new LinkedHashSet<>();
        for (StackTraceElement frame : frames(stack)) {
            if (lines.size() < MOST_FRAMES) {
                lines.add("\n    at " + place(frame) + ", in " + method(frame));
            }
        }
        return String.join("", lines);
    }

    /** A sentence on an exception that escaped from the learner's code. */
    public String escaped(Throwable thrown) {
        for (Throwable link : chain(thrown)) {
            StackTraceElement[] stack = link.getStackTrace();
            if (link instanceof StackOverflowError) {
                return "Endless recursion: the stack overflowed (StackOverflowError)" + lines(stack);
            }
            if (link instanceof OutOfMemoryError) {
                return "Out of memory: your code went past the heap limit of 256 MiB (OutOfMemoryError)" + lines(stack);
            }
            if (link instanceof ExceptionInInitializerError && link.getCause() != null) {
                return "A class could not be loaded, because its static initializer threw " + describe(link.getCause());
            }
        }
        // Reflection and futures wrap what the learner threw; the wrapper tells them nothing.
        Throwable own = chain(thrown).stream()
                .filter(link -> !frames(link.getStackTrace()).isEmpty())
                .findFirst()
                .orElse(thrown);
        return entry(own.getStackTrace()) + " threw " + describe(own);
    }

    /** An exception's type, message and learner frames, and those of its root cause. */
    public String describe(Throwable thrown) {
        List<Throwable> chain = chain(thrown);
        Throwable root = chain.get(chain.size() - 1);
        String text = headline(thrown) + lines(thrown.getStackTrace());
        return chain.size() == 1 ? text : text + "\ncaused by " + headline(root) + lines(root.getStackTrace());
    }

    /** An exception's type and message. */
    public static String headline(Throwable thrown) {
        String message = thrown.getMessage();
        String type = name(thrown.getClass().getName());
        if (message == null || message.isBlank()) {
            return type;
        }
        String plain = message.replaceAll(" \\([^()]* (is|are) in (unnamed )?module .*\\)$", "")
                .replaceAll("grader\\.\\w+\\$\\d*", "");
        // Only the JVM's own messages are shortened: any other may be the very text that a check is about.
        if (thrown instanceof ClassCastException || thrown instanceof NullPointerException) {
            plain = Wording.simpleNames(plain);
        }
        return type + ": " + (plain.length() > LONGEST_MESSAGE ? plain.substring(0, LONGEST_MESSAGE) + "..." : plain);
    }

    private List<StackTraceElement> frames(StackTraceElement[] stack) {
        List<StackTraceElement> frames = new ArrayList<>();
        for (StackTraceElement frame : stack) {
            if (learnerClasses.contains(frame.getClassName())) {
                frames.add(frame);
            }
        }
        return frames;
    }

    private static String place(StackTraceElement frame) {
        return frame.getFileName() + (frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "");
    }

    private static String method(StackTraceElement frame) {
        String type = name(frame.getClassName());
        String method = frame.getMethodName();
        if (method.startsWith("lambda$")) {
            return "a lambda of " + type;
        }
        return switch (method) {
            case "<init>" -> "new " + type + "(...)";
            case "<clinit>" -> "the static initializer of " + type;
            default -> type + "." + method + "()";
        };
    }
}
