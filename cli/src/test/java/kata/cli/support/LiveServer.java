package kata.cli.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kata.cli.system.Json;
import kata.cli.workspace.Event;

/** A real {@code kata cohort serve} on a free loopback port. */
public final class LiveServer implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public final Process process;
    public final String url;
    public final String code;
    public final String link;

    public LiveServer(User instructor, String... options) throws IOException {
        String[] args = Stream.concat(
                        Stream.of("cohort", "serve", "--port", "0", "--format", "json"), Stream.of(options))
                .toArray(String[]::new);
        process = instructor
                .kataProcess(args)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        JsonNode line = Ran.parse(
                String.valueOf(process.inputReader(StandardCharsets.UTF_8).readLine()));
        url = line.get("url").asText();
        code = line.get("joinCode").asText();
        link = line.get("instructorUrl").asText();
    }

    /** Sends a POST when there is a body, and otherwise a GET. Headers come as names and values in turn. */
    public HttpResponse<String> send(String route, String body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + route)).timeout(Duration.ofSeconds(30));
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        return HTTP.send(
                (body == null ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    public HttpResponse<String> join(String joinCode, String id) throws IOException, InterruptedException {
        return send("/api/v1/join", Json.object(json -> Json.fields(json, Map.of("code", joinCode, "id", id))));
    }

    /** Joins, and returns the value of that learner's Authorization header. */
    public String bearer(String id) throws IOException, InterruptedException {
        HttpResponse<String> response = join(code, id);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return "Bearer " + Ran.parse(response.body()).get("token").asText();
    }

    /** Signs in, and returns the whole Set-Cookie header. */
    public String signIn() throws IOException, InterruptedException {
        return send(link.substring(url.length()), null)
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
    }

    /** A request's body with failed checks of one kata, one for each id. */
    public static String events(String kata, List<String> ids) {
        Event.Checked failed = new Event.Checked("failed", 6, 10, Map.of("releases-popped", "failed"));
        return ids.stream()
                .map(id -> new Event(id, "2026-03-01T10:00:00.000Z", kata, kata, failed).toJson())
                .collect(Collectors.joining(",", "{\"events\":[", "]}"));
    }

    public void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        process.waitFor();
    }
}
