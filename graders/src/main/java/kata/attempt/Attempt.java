package kata.attempt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import kata.compile.Compilation;
import kata.compile.Javac;
import kata.link.Program;

/**
 * One check's own copy of the learner's classes and the grader's. Static state therefore never passes from one check
 * to the next, and a verdict does not depend on which checks ran before it.
 */
public final class Attempt extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final Subject subject;
    private final Program program;
    private final Set<Thread> workerThreads;
    private final Headroom headroom;
    private final Story story = new Story();
    private final Deque<Runnable> cleanUps = new ArrayDeque<>();

    /** An attempt in a JVM where the given threads belong to the worker, and all others to checks. */
    public Attempt(Subject subject, Set<Thread> workerThreads, Headroom headroom) {
        super(Attempt.class.getClassLoader());
        this.subject = subject;
        this.program = subject.program();
        this.workerThreads = workerThreads;
        this.headroom = headroom;
        // Most people run Java with assertions off, and a grader should see what they would.
        clearAssertionStatus();
    }

    /** The attempt that loaded a grader. */
    public static Attempt of(Class<?> grader) {
        if (grader.getClassLoader() instanceof Attempt attempt) {
            return attempt;
        }
        throw new IllegalStateException("A grader runs only inside kata. Try it with: kata pack verify");
    }

    public Program program() {
        return program;
    }

    public Javac javac() {
        return subject.javac();
    }

    public Compilation trees() {
        return subject.trees();
    }

    public Headroom headroom() {
        return headroom;
    }

    public Story story() {
        return story;
    }

    public Traces traces() {
        return new Traces(program.classes().keySet());
    }

    public Stalls stalls() {
        return new Stalls(traces(), workerThreads);
    }

    /** A loader for further classes, which see this attempt's. */
    public ClassLoader child(Map<String, byte[]> classes) {
        return new ClassLoader(this) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
    }

    /** Registers something to undo when the check has ended, however it ended. */
    public void afterwards(Runnable cleanUp) {
        cleanUps.push(cleanUp);
    }

    public void cleanUp() {
        while (!cleanUps.isEmpty()) {
            cleanUps.pop().run();
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        // Reserved packages were refused at compile time, so these classes cannot shadow the parent's.
        byte[] bytes =
                program.grader().classes().getOrDefault(name, program.classes().get(name));
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
