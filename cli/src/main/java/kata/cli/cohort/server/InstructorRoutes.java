package kata.cli.cohort.server;

import io.javalin.http.Context;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import kata.cli.catalogue.Catalogue;
import kata.cli.cohort.report.Cohort;
import kata.cli.cohort.report.CohortJson;
import kata.cli.cohort.report.CohortReader;
import kata.cli.cohort.report.Gradebook;
import kata.cli.cohort.report.Learner;
import kata.cli.cohort.report.PageData;
import kata.cli.cohort.store.Assignments;
import kata.cli.cohort.store.Assignments.Assignment;
import kata.cli.cohort.store.Database;
import kata.cli.cohort.store.Members;
import kata.cli.cohort.store.Records;
import kata.cli.cohort.store.Submissions;
import kata.cli.system.Json;
import kata.cli.system.UserError;

/**
 * What the dashboard asks for, and what it can change.
 *
 * @param reads a connection of its own, so that a slow report holds up no learner
 */
record InstructorRoutes(
        Database database,
        Database reads,
        CohortReader reader,
        Catalogue catalogue,
        Secrets secrets,
        Supplier<String> joinCommand) {
    private static final int LONGEST_NAME = 300;

    /** The overview, or nothing when it is still at the revision that the page has. */
    void overview(Context request) {
        String given = Objects.requireNonNullElse(request.queryParam("since"), "-1");
        if (!given.matches("-?\\d{1,18}")) {
            throw new Refusal(400, "'since' must be a revision number.");
        }
        long since = Long.parseLong(given);
        Cohort cohort = reader.read();
        if (cohort.revision() == since) {
            request.status(204);
            return;
        }
        Server.json(request, Json.object(json -> {
            // A page that is ahead of the database has outlived a restore from a backup, and needs everything.
            new PageData(cohort, new Records(reads)).overview(json, since > cohort.revision() ? -1 : since);
            json.writeStringField("join", joinCommand.get());
            Json.texts(json, "targets", targets());
            Json.objects(json, "assignments", cohort.assignments(), assignment -> {
                json.writeStringField("target", assignment.target());
                json.writeStringField("due", assignment.due());
            });
        }));
    }

    void detail(Context request) {
        Cohort cohort = reader.read();
        Learner learner = find(cohort, Objects.requireNonNullElse(request.queryParam("id"), ""));
        PageData data = new PageData(cohort, new Records(reads));
        Server.json(
                request, Json.object(json -> data.detail(json, learner, new Submissions(reads).sources(learner.id()))));
    }

    void export(Context request) {
        String format = Objects.requireNonNullElse(request.queryParam("format"), "");
        String scores = Objects.requireNonNullElse(request.queryParam("scores"), "verified");
        try {
            Gradebook gradebook = new Gradebook(reader.read(), Gradebook.Kind.named(scores), notice -> {});
            String text = switch (format) {
                case "csv" -> gradebook.csv();
                case "canvas" -> gradebook.canvas();
                case "moodle" -> gradebook.moodle();
                case "json" -> CohortJson.of(gradebook.cohort());
                default -> throw new Refusal(400, "'format' must be csv, canvas, moodle or json.");
            };
            boolean json = format.equals("json");
            request.header(
                    "Content-Disposition",
                    "attachment; filename=\"" + (json ? "cohort.json" : format + "-" + scores + ".csv") + "\"");
            request.contentType(json ? "application/json" : "text/csv; charset=utf-8")
                    .result(text + "\n");
        } catch (UserError e) {
            throw new Refusal(400, String.valueOf(e.getMessage()));
        }
    }

    void assign(Context request) {
        Body body = Body.of(request, 4);
        String target = body.text("target", LONGEST_NAME);
        String due = body.text("due", "2026-01-31".length());
        if (!targets().contains(target)) {
            throw new Refusal(400, "There is no kata or track named " + target + ".");
        }
        try {
            new Assignments(database)
                    .put(new Assignment(
                            target, due.isEmpty() ? "" : LocalDate.parse(due).toString()));
        } catch (DateTimeParseException e) {
            throw new Refusal(400, "'due' must be a date such as 2026-03-31, or empty.");
        }
        request.status(204);
    }

    void unassign(Context request) {
        new Assignments(database).remove(Body.of(request, 4).text("target", LONGEST_NAME));
        request.status(204);
    }

    void changeJoinCode(Context request) {
        secrets.changeJoinCode();
        request.status(204);
    }

    void release(Context request) {
        new Members(database).release(named(request).id());
        request.status(204);
    }

    void delete(Context request) {
        Learner learner = named(request);
        new Members(database).delete(learner.id(), learner.person());
        request.status(204);
    }

    private Learner named(Context request) {
        return find(reader.read(), Body.of(request, 4).text("id", LONGEST_NAME));
    }

    private static Learner find(Cohort cohort, String id) {
        return cohort.learners().stream()
                .filter(learner -> learner.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal(404, "There is no such learner."));
    }

    private List<String> targets() {
        List<String> targets = new ArrayList<>();
        catalogue.byTrack().keySet().forEach(track -> targets.add(Assignment.TRACK + track));
        catalogue.katas().forEach(kata -> targets.add(kata.id()));
        return targets;
    }
}
