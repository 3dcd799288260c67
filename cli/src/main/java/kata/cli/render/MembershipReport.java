package kata.cli.render;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import kata.cli.catalogue.Catalogue;
import kata.cli.live.Assignment;
import kata.cli.live.Membership;
import kata.cli.system.Json;
import kata.cli.workspace.Progress;

/** The part of {@code kata status} about a cohort: what is assigned, and what waits to be sent. */
public record MembershipReport(Membership membership, Catalogue catalogue, Progress progress, LocalDate today) {
    public List<String> lines(Theme theme) {
        int waiting = membership.waiting();
        List<String> lines = new ArrayList<>(List.of(
                "", theme.strong("Cohort") + theme.safe("  " + membership.url() + " as " + membership.learner())));
        for (Assignment assignment : membership.assignments()) {
            int passed = passed(assignment);
            boolean late = passed < assignment.katas().size()
                    && !assignment.due().isEmpty()
                    && assignment.due().compareTo(today.toString()) < 0;
            String due =
                    theme.safe(assignment.due().isEmpty() ? "" : (late ? "overdue since " : "due ") + assignment.due());
            lines.add(("  " + theme.cell(assignment.name(), 25)
                            + theme.cell(passed + "/" + assignment.katas().size() + " passed", 14)
                            + (late ? theme.warning(due) : due))
                    .stripTrailing());
        }
        lines.add(
                waiting == 0
                        ? "  Nothing is waiting to be sent."
                        : "  " + Words.count(waiting, "event") + " waiting to be sent. To send now: "
                                + theme.code("kata sync"));
        return lines;
    }

    public void write(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("cohort");
        json.writeStringField("url", membership.url());
        json.writeStringField("learner", membership.learner());
        json.writeNumberField("waiting", membership.waiting());
        Json.objects(json, "assignments", membership.assignments(), assignment -> {
            json.writeStringField("name", assignment.name());
            json.writeStringField("due", assignment.due().isEmpty() ? null : assignment.due());
            Json.texts(json, "katas", assignment.katas());
            json.writeNumberField("passed", passed(assignment));
        });
        json.writeEndObject();
    }

    private int passed(Assignment assignment) {
        return progress.passed(assignment.katas().stream()
                .flatMap(id -> catalogue.byId(id).stream())
                .toList());
    }
}
