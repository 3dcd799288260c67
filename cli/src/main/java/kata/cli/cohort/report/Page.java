package kata.cli.cohort.report;

import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kata.cli.system.Digest;
import kata.cli.system.Json;
import kata.cli.system.TextFiles;

/**
 * The report and the dashboard: one self-contained page. Learners' text reaches it only as JSON, which its script puts
 * into text nodes, and its content security policy lets no other script run.
 */
public final class Page {
    private static final List<String> SCRIPTS = List.of("dom.js", "overview.js", "heatmap.js", "detail.js");

    private Page() {}

    /** A report that needs no server. */
    public static String report(PageData data, Instant now) {
        String json = Json.object(out -> {
            out.writeStringField("made", now.toString());
            data.overview(out, -1);
            Json.objects(out, "details", data.cohort().learners(), learner -> {
                out.writeStringField("id", learner.id());
                out.writeObjectFieldStart("katas");
                data.detail(out, learner, Map.of());
                out.writeEndObject();
            });
        });
        // In JSON, this sign can only be inside a string, where the escape means the same.
        return assemble(List.of("report.js"), "'none'", json.replace("<", "\\u003c"));
    }

    /** The page that asks its server for the data. */
    public static String dashboard() {
        return assemble(List.of("controls.js", "live.js"), "'self'", "null");
    }

    private static String assemble(List<String> ownScripts, String mayConnectTo, String data) {
        String script = "'use strict';\n" + join(SCRIPTS) + join(ownScripts);
        String style = join(List.of("page.css"));
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; connect-src "
                + mayConnectTo + "; script-src " + hash(script) + "; style-src " + hash(style);
        // The data goes in last, so that nothing in it is taken for a placeholder.
        return join(List.of("page.html"))
                .replace("@policy@", policy)
                .replace("@style@", style)
                .replace("@script@", script)
                .replace("@data@", data);
    }

    private static String join(List<String> resources) {
        return resources.stream()
                .map(name -> TextFiles.resource(Page.class, name))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String hash(String content) {
        return "'sha256-" + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Digest.of(content))) + "'";
    }
}
