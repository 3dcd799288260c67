package kata.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.attempt.Stalls;
import kata.link.BundleException;
import kata.link.Bundler;
import kata.wire.Message;
import kata.wire.Message.Ending;
import kata.wire.Problem;
import kata.wire.Source;

/** Takes a one-check grader through the worker's real path, inside the test's own JVM. */
public final class Trial {
    private static final Bundler BUNDLER = new Bundler();
    private static final Jupiter JUPITER = Jupiter.warmed();
    private static final String IMPORTS =
            "import java.util.*; import java.util.concurrent.*; import java.util.function.*; import java.io.*;";

    private final List<Source> reference;
    private List<Source> learner;
    private String members = "";

    private Trial(List<Source> reference) {
        this.reference = reference;
        this.learner = reference;
    }

    /** A kata whose reference, and so far the learner's code too, is these types of the package shop. */
    public static Trial on(String... types) {
        return new Trial(sources(types));
    }

    public Trial learner(String... types) {
        return learner(sources(types));
    }

    public Trial learner(List<Source> sources) {
        learner = sources;
        return this;
    }

    /** Gives the grader further members. */
    public Trial members(String source) {
        members = source;
        return this;
    }

    public void passes(String check) {
        assertThat(reply(check))
                .isInstanceOfSatisfying(
                        Message.Outcome.class,
                        outcome -> assertThat(outcome.ending())
                                .as(outcome.evidence())
                                .isEqualTo(Ending.PASSED));
    }

    public String fails(String check) {
        return evidence(check, Ending.FAILED);
    }

    public String blocks(String check) {
        return evidence(check, Ending.BLOCKED);
    }

    public String evidence(String check, Ending ending) {
        Message reply = reply(check);
        assertThat(reply)
                .isInstanceOfSatisfying(
                        Message.Outcome.class,
                        outcome -> assertThat(outcome.ending())
                                .as(outcome.evidence())
                                .isEqualTo(ending));
        return ((Message.Outcome) reply).evidence();
    }

    public List<Problem> problems() {
        return ((Message.Loaded) reply("")).problems();
    }

    /** The worker's last word: the compile problems, the outcome or a fault. */
    public Message reply(String check) {
        String grader = "package grader; import shop.*; import kata.probe.*; import com.sun.source.tree.*;" + IMPORTS
                + "class TrialGrader extends Grader { @Check(\"it\") void it() throws Exception {\n" + check + "\n}\n"
                + members + "}";
        List<Message> replies = new ArrayList<>();
        PrintStream out = System.out;
        PrintStream err = System.err;
        try {
            byte[] bundle = BUNDLER.bundle(reference, reference, new Source("TrialGrader.java", grader))
                    .toBytes();
            Path scratch = Files.createTempDirectory("trial");
            Session session = new Session(
                    CompletableFuture.completedFuture(JUPITER), Set.copyOf(Stalls.allThreads()), scratch, replies::add);
            session.handle(new Message.Load(bundle, learner));
            if (replies.get(0) instanceof Message.Loaded loaded
                    && loaded.problems().isEmpty()) {
                session.handle(new Message.Run("it", 30_000));
            }
            Files.delete(scratch);
            return replies.get(replies.size() - 1);
        } catch (BundleException | IOException | InterruptedException e) {
            throw new AssertionError(e);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    /** Each type's first line is line 1 of its file. */
    private static List<Source> sources(String... types) {
        return Arrays.stream(types)
                .map(type -> {
                    Matcher name = Pattern.compile("(?:class|interface|enum|record) (\\w+)")
                            .matcher(type);
                    assertThat(name.find()).isTrue();
                    return new Source("shop/" + name.group(1) + ".java", "package shop;" + IMPORTS + type);
                })
                .toList();
    }
}
