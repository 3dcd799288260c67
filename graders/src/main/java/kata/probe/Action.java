package kata.probe;

/** Some calls into the learner's code. */
@FunctionalInterface
public interface Action {
    void run() throws Exception;
}
