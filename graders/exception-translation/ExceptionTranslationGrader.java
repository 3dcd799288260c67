package grader;

import exceptiontranslation.DraftException;
import exceptiontranslation.DraftRepository;
import exceptiontranslation.Storage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kata.probe.Action;
import kata.probe.Check;
import kata.probe.Grader;

class ExceptionTranslationGrader extends Grader {
    private static final String PATH = "/var/blobs/7f";

    @Check("keeps-drafts")
    void worksAsBefore() throws Exception {
        Disk disk = new Disk();
        disk.texts.put("images/logo", "...");
        DraftRepository drafts = new DraftRepository(disk);
        expect.given("save(\"tea\", \"one\"), save(\"jam\", \"two\"), save(\"tea\", \"three\")");
        drafts.save("tea", "one");
        drafts.save("jam", "two");
        drafts.save("tea", "three");
        expect.returns("find(\"tea\")", drafts.find("tea"), Optional.of("three"));
        expect.returns("find(\"pie\")", expect.succeeds("find(\"pie\")", () -> drafts.find("pie")), Optional.empty());
        expect.returns("ids()", drafts.ids(), List.of("jam", "tea"));
        expect.that(disk.openStreams == 0, "ids() did not close the stream of keys.");
    }

    @Check("translates")
    void speaksOfDrafts() {
        for (Failure failure : failures()) {
            expect.given(failure.story());
            var thrown = expect.thrown(failure.call(), DraftException.class, failure.action());
            String message = String.valueOf(thrown.getMessage());
            String start = "The message from " + failure.call() + " is " + expect.show(thrown.getMessage());
            expect.that(!message.contains(PATH), start + ", which repeats the storage's own.");
            expect.that(message.contains(failure.id()), start + ", which does not name the draft.");
        }
    }

    @Check("keeps-cause")
    void chainsTheOriginal() {
        for (Failure failure : failures()) {
            expect.given(failure.story());
            var thrown = expect.thrown(failure.call(), DraftException.class, failure.action());
            expect.that(
                    Stream.iterate(thrown.getCause(), Objects::nonNull, Throwable::getCause)
                            .limit(10)
                            .anyMatch(failure.original()::equals),
                    () -> failure.call() + " threw " + expect.describe(thrown)
                            + "\nIts getCause() does not lead to the exception that the storage threw.");
        }
    }

    @Check("clean-api")
    void declaresNothingLowLevel() {
        shape.forbid(
                shape.members(DraftRepository.class).stream()
                        .filter(member -> shape.isOpen(member)
                                && member instanceof Executable code
                                && Arrays.stream(code.getExceptionTypes()).anyMatch(this::isForeign))
                        .toList(),
                "Callers of these must handle an exception that is not the repository's own:");
        Class<?> type = shape.type("exceptiontranslation.DraftException");
        expect.that(Modifier.isPublic(type.getModifiers()), () -> shape.describe(type) + " is not public.");
        for (Class<?> low : List.of(IOException.class, UncheckedIOException.class)) {
            expect.that(
                    !low.isAssignableFrom(type),
                    () -> shape.describe(type) + " is a kind of " + expect.show(low) + ", so it still speaks of I/O.");
        }
    }

    @Check("bugs-pass")
    void leavesBugsAlone() {
        Disk disk = new Disk();
        DraftRepository drafts = new DraftRepository(disk);
        expect.thrown("find(\" \")", IllegalArgumentException.class, () -> drafts.find(" "));
        expect.thrown("save(\" \", text)", IllegalArgumentException.class, () -> drafts.save(" ", "text"));
        RuntimeException bug = new IllegalStateException("never started");
        disk.bug = bug;
        expect.given("a bug makes the storage throw " + expect.show(bug));
        passesOn("find(\"tea\")", bug, () -> drafts.find("tea"));
        passesOn("save(\"tea\", text)", bug, () -> drafts.save("tea", "text"));
        passesOn("ids()", bug, drafts::ids);

        disk.bug = null;
        disk.lateBug = bug;
        disk.texts.put("drafts/tea", "text");
        expect.given("a bug makes the stream of keys throw " + expect.show(bug) + ", as it is read");
        passesOn("ids()", bug, drafts::ids);
    }

    private void passesOn(String call, RuntimeException bug, Action action) {
        var thrown = expect.thrown(call, bug.getClass(), action);
        expect.that(bug.equals(thrown), call + " threw an exception of its own, not the storage's.");
    }

    private boolean isForeign(Class<?> thrown) {
        boolean own = shape.find("exceptiontranslation.DraftException")
                .filter(type -> type.isAssignableFrom(thrown))
                .isPresent();
        return !own && !RuntimeException.class.isAssignableFrom(thrown);
    }

    private List<Failure> failures() {
        List<Failure> failures = new ArrayList<>();
        for (IOException error : List.of(new IOException(PATH + ": disk error"), new AccessDeniedException(PATH))) {
            Disk broken = new Disk();
            broken.failure = error;
            DraftRepository drafts = new DraftRepository(broken);
            String story = "the storage starts to throw " + expect.show(error);
            failures.add(new Failure(story, "save(\"tea\", text)", "tea", error, () -> drafts.save("tea", "text")));
            failures.add(new Failure(story, "find(\"jam\")", "jam", error, () -> drafts.find("jam")));
            failures.add(new Failure(story, "ids()", "", error, drafts::ids));

            Disk flaky = new Disk();
            flaky.texts.put("drafts/tea", "text");
            flaky.lateFailure = error;
            DraftRepository listed = new DraftRepository(flaky);
            failures.add(new Failure("keys() returns a stream that fails when read", "ids()", "", error, listed::ids));
        }
        // Only from read does this type mean that there is no such draft.
        Disk unmounted = new Disk();
        IOException gone = new NoSuchFileException(PATH);
        unmounted.failure = gone;
        DraftRepository lost = new DraftRepository(unmounted);
        String story = "the storage loses its folder, so that write and keys throw " + expect.show(gone);
        failures.add(new Failure(story, "save(\"tea\", text)", "tea", gone, () -> lost.save("tea", "text")));
        failures.add(new Failure(story, "ids()", "", gone, lost::ids));
        return failures;
    }

    private record Failure(String story, String call, String id, IOException original, Action action) {}

    private static final class Disk implements Storage {
        final Map<String, String> texts = new LinkedHashMap<>();
        IOException failure;
        IOException lateFailure;
        RuntimeException bug;
        RuntimeException lateBug;
        int openStreams;

        @Override
        public String read(String key) throws IOException {
            access();
            if (!texts.containsKey(key)) {
                throw new NoSuchFileException(key);
            }
            return texts.get(key);
        }

        @Override
        public void write(String key, String text) throws IOException {
            access();
            texts.put(key, text);
        }

        @Override
        public Stream<String> keys() throws IOException {
            access();
            openStreams++;
            return texts.keySet().stream().map(this::fetch).onClose(() -> openStreams--);
        }

        private String fetch(String key) {
            if (lateFailure != null) {
                throw new UncheckedIOException(lateFailure);
            }
            if (lateBug != null) {
                throw lateBug;
            }
            return key;
        }

        private void access() throws IOException {
            if (failure != null) {
                throw failure;
            }
            if (bug != null) {
                throw bug;
            }
        }
    }
}
