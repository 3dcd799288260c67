package kata.cli.cohort.server;

import io.javalin.http.Context;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kata.cli.catalogue.Catalogue;
import kata.cli.cohort.report.CohortReader;
import kata.cli.cohort.roster.Matching;
import kata.cli.cohort.roster.Person;
import kata.cli.cohort.store.Assignments;
import kata.cli.cohort.store.Database;
import kata.cli.cohort.store.Events;
import kata.cli.cohort.store.Members;
import kata.cli.cohort.store.Submissions;
import kata.cli.live.Protocol;
import kata.cli.system.Digest;
import kata.cli.system.Json;
import kata.cli.system.SourceTree;
import kata.cli.system.UserError;
import kata.cli.workspace.Event;
import kata.wire.Source;

/** What a learner's machine can ask. Whose data it is comes from the token alone, never from the request's body. */
record LearnerRoutes(Database database, Catalogue catalogue, Secrets secrets, Throttle throttle) {
    private static final int LONGEST_ID = 100;
    private static final int MOST_CHECKS = 100;
    private static final int LONGEST_EVIDENCE = 8_000;

    void join(Context request) throws InterruptedException {
        Body body = Body.of(request, 4);
        String wanted = Normalizer.normalize(body.text("id", LONGEST_ID), Normalizer.Form.NFC)
                .strip();
        requireCode(body.text("code", LONGEST_ID), request.ip());
        if (wanted.isEmpty() || !wanted.matches("\\P{C}+")) {
            throw new Refusal(400, "An id must be some printable text, such as your username.");
        }
        Members members = new Members(database);
        String token = secrets.newToken();
        Optional<String> holder = holder(request);
        String answer = database.changeAndGet(() -> {
            String id = resolve(wanted, members);
            // Whoever holds the id's token may join again, as from a second workspace or after leaving.
            boolean own = holder.filter(id::equals).isPresent();
            if (!own && !members.claim(id, Digest.of(token))) {
                throw new Refusal(
                        409,
                        "The id " + id + " is already claimed. If it is yours and this is a new machine, ask your"
                                + " instructor to let you rejoin.");
            }
            return Json.object(json -> {
                json.writeStringField("id", id);
                json.writeStringField("token", own ? bearer(request) : token);
            });
        });
        Server.json(request, answer);
    }

    void sync(Context request) {
        String learner = requireLearner(request);
        Body body = Body.of(request, Protocol.MOST_REQUEST_KIBIBYTES);
        List<Event> events = body.objects("events", Protocol.MOST_EVENTS).stream()
                .map(LearnerRoutes::event)
                .toList();
        List<Runnable> uploads = new ArrayList<>();
        for (Body submission : body.objects("submissions", Protocol.MOST_SUBMISSIONS)) {
            String kata = submission.text("kata", LONGEST_ID);
            List<Source> sources = sources(submission);
            Map<String, String> evidence = submission.texts("evidence", MOST_CHECKS, LONGEST_EVIDENCE);
            // Code for a kata that the instructor does not have could be neither shown nor regraded.
            if (catalogue.byId(kata).isPresent()) {
                uploads.add(() -> new Submissions(database).receive(learner, kata, sources, evidence));
            }
        }
        String answer = database.changeAndGet(() -> {
            requireLearner(request); // They may have been deleted while the body arrived.
            int stored = new Events(database).receive(learner, events);
            uploads.forEach(Runnable::run);
            return Json.object(json -> {
                json.writeNumberField("stored", stored);
                Json.objects(json, "assignments", new Assignments(database).all(), assignment -> {
                    json.writeStringField("name", assignment.target().replace(Assignments.Assignment.TRACK, "track "));
                    json.writeStringField("due", assignment.due());
                    json.writeStringField(
                            "katas",
                            String.join(
                                    " ",
                                    CohortReader.katasOf(assignment, catalogue).stream()
                                            .map(kata -> kata.id())
                                            .toList()));
                });
            });
        });
        Server.json(request, answer);
    }

    private void requireCode(String code, String address) throws InterruptedException {
        long wait = throttle.admit(address)
                .orElseThrow(() -> new Refusal(
                        429, "Too many attempts to join come from your network. Wait a moment, and try again."));
        Thread.sleep(wait);
        if (!secrets.isJoinCode(code)) {
            throw throttle.miss(address)
                    ? new Refusal(
                            429,
                            "That is not the join code, and too many wrong ones have come from your network. Ask your instructor for it.")
                    : new Refusal(
                            403, "That is not the join code. Check it with your instructor: it may have been changed.");
        }
    }

    /** The learner's id as it is stored: the one that they already have, under whichever of their names they come. */
    private static String resolve(String wanted, Members members) {
        List<String> ids = members.ids();
        if (!members.hasRoster()) {
            return ids.stream()
                    .filter(id -> Matching.exact(id).equals(Matching.exact(wanted)))
                    .findFirst()
                    .orElse(wanted);
        }
        Matching matching = new Matching(members.roster(), ids);
        Person person = matching.admits(wanted)
                .orElseThrow(() -> new Refusal(
                        403, wanted + " is not on this cohort's roster. Ask your instructor which id to use."));
        return matching.learnerOf(person)
                .orElseGet(() -> person.identifiers().stream()
                        .filter(id -> Matching.exact(id).equals(Matching.exact(wanted)))
                        .findFirst()
                        .orElse(person.id()));
    }

    private static List<Source> sources(Body submission) {
        Map<String, String> files = submission.texts("sources", SourceTree.MOST_FILES, SourceTree.MOST_FILE_BYTES);
        for (String path : files.keySet()) {
            if (path.length() > 500
                    || !("/" + path).matches("(/[^/.\\\\\\p{Cc}][^/\\\\\\p{Cc}]*+)++")
                    || !path.endsWith(".java")) {
                throw new Refusal(
                        400,
                        "A source's path must be a relative one that ends in .java, within the limit of 500 characters.");
            }
        }
        return files.entrySet().stream()
                .map(file -> new Source(file.getKey(), file.getValue()))
                .toList();
    }

    private static Event event(Body body) {
        try {
            return Event.parse(body.json());
        } catch (IOException e) {
            throw new Refusal(
                    400,
                    "An event is malformed: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("") + ".");
        } catch (UserError newer) {
            throw new Refusal(400, "Your kata is newer than the server's. Ask your instructor to upgrade it.");
        }
    }

    private String requireLearner(Context request) {
        return holder(request)
                .orElseThrow(() -> new Refusal(
                        401,
                        "The server does not know this machine's token. Your instructor may have"
                                + " reset or deleted your id. Join again with: kata join"));
    }

    private Optional<String> holder(Context request) {
        return new Members(database).holderOf(Digest.of(bearer(request)));
    }

    private static String bearer(Context request) {
        String header = request.header("Authorization");
        return header != null && header.startsWith("Bearer ") ? header.substring("Bearer ".length()) : "";
    }
}
