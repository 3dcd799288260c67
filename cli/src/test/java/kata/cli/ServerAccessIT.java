package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.cli.support.LiveServer;
import kata.cli.support.WithUser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Who may use each route, and what each makes of a bad request. */
class ServerAccessIT extends WithUser {
    private static final String SYNC = "/api/v1/sync";

    private LiveServer server;
    private String bearer;
    private String cookie;

    @BeforeEach
    void serve() throws Exception {
        Files.writeString(
                user.path("roster.csv"),
                IntStream.range(0, 50)
                        .mapToObj(n -> "u" + n + ",u" + n + "@example.org")
                        .collect(Collectors.joining("\n", "username,email\n", "\n")));
        server = new LiveServer(user, "--roster", "roster.csv");
        bearer = server.bearer("u0");
        cookie = server.signIn().split(";", -1)[0];
    }

    @AfterEach
    void stop() throws InterruptedException {
        server.close();
    }

    @Test
    void eachRouteAnswersOnlyItsOwner() throws Exception {
        assertThat(server.url).startsWith("http://127.0.0.1:");
        assertThat(server.signIn()).contains("HttpOnly", "SameSite=");
        server.bearer("u1");
        String[] nobody = {};
        String[] learner = {
            "Authorization", bearer, "Cookie", cookie.split("=", -1)[0] + "=" + bearer.substring(7), "X-Kata-Page", "1"
        };
        String[] instructor = {"Cookie", cookie, "X-Kata-Page", "1"};
        record Route(String path, String body, int nobody, int learner, int instructor) {}
        for (Route route : List.of(
                new Route("/api/v1/join", "{\"code\":\"wrong\",\"id\":\"u2\"}", 403, 403, 403),
                new Route(SYNC, "{}", 401, 200, 401),
                new Route("/sign-in?key=" + bearer.substring(7), null, 401, 401, 401),
                new Route("/", null, 401, 401, 200),
                new Route("/export?format=canvas", null, 401, 401, 200),
                new Route("/page/overview", null, 401, 401, 200),
                new Route("/page/learner?id=u1", null, 401, 401, 200),
                new Route("/page/assign", "{\"target\":\"track:objects\",\"due\":\"\"}", 401, 401, 204),
                new Route("/page/unassign", "{\"target\":\"track:objects\"}", 401, 401, 204),
                new Route("/page/join-code", "{}", 401, 401, 204),
                new Route("/page/release", "{\"id\":\"u1\"}", 401, 401, 204),
                new Route("/page/delete", "{\"id\":\"u1\"}", 401, 401, 204))) {
            assertThat(status(route.path(), route.body(), nobody))
                    .as("%s for nobody", route)
                    .isEqualTo(route.nobody());
            assertThat(status(route.path(), route.body(), learner))
                    .as("%s for a learner", route)
                    .isEqualTo(route.learner());
            if (route.instructor() == 204) {
                assertThat(status(route.path(), route.body(), "Cookie", cookie))
                        .as("%s from a form", route)
                        .isEqualTo(403);
                assertThat(status(
                                route.path(),
                                route.body(),
                                "Cookie",
                                cookie,
                                "X-Kata-Page",
                                "1",
                                "Sec-Fetch-Site",
                                "cross-site"))
                        .isEqualTo(403);
            }
            assertThat(status(route.path(), route.body(), instructor))
                    .as("%s for the instructor", route)
                    .isEqualTo(route.instructor());
        }
        assertThat(server.join(server.code, "u3").statusCode())
                .as("the old code")
                .isEqualTo(403);
    }

    @Test
    void anIdBelongsToItsFirstClaimantUntilItIsReleased() throws Exception {
        assertThat(Stream.of("u0", " U0", "u0@example.org", "stranger").map(this::joinStatus))
                .containsExactly(409, 409, 409, 403);
        String other = server.bearer("u1");
        String sameIds = LiveServer.events("stack-leak", List.of("a"));
        assertThat(server.send(SYNC, sameIds.replaceFirst("\\{", "{\"learner\":\"u0\","), "Authorization", other)
                        .body())
                .contains("\"stored\":1");
        assertThat(server.send(SYNC, sameIds, "Authorization", bearer).body())
                .contains("\"stored\":1")
                .doesNotContain("u1");

        status("/page/release", "{\"id\":\"u0\"}", "Cookie", cookie, "X-Kata-Page", "1");
        assertThat(status(SYNC, "{}", "Authorization", bearer)).isEqualTo(401);
        assertThat(server.send(SYNC, sameIds, "Authorization", server.bearer("u0"))
                        .body())
                .contains("\"stored\":0");
    }

    @Test
    void guessingIsSlowedButTheClassroomGetsIn() throws Exception {
        assertThat(IntStream.range(1, 41).mapToObj(n -> joinStatus("u" + n))).containsOnly(200);
        List<Integer> guesses = new ArrayList<>();
        for (int i = 0; i < 13; i++) {
            guesses.add(server.join("guess-" + i, "u41").statusCode());
        }
        assertThat(guesses).startsWith(403).endsWith(429);
        assertThat(joinStatus("u41")).isEqualTo(200);
    }

    @Test
    void aBadBodyIsRefusedWithTheLimitNamed() throws Exception {
        Map<String, String> refusals = Map.of(
                "{\"events\":",
                "not valid JSON",
                "[".repeat(5_000),
                "limit of 1,000 levels",
                "",
                "must be a JSON object",
                "{\"events\":[{\"format\":1}]}",
                "An event is malformed",
                "{\"events\":[" + "{},".repeat(500) + "{}]}",
                "limit of 500",
                "{\"submissions\":[{\"kata\":\"stack-leak\",\"sources\":{\"../A.java\":\"\"},\"evidence\":{}}]}",
                "relative one");
        for (Map.Entry<String, String> refusal : refusals.entrySet()) {
            HttpResponse<String> response = server.send(SYNC, refusal.getKey(), "Authorization", bearer);
            assertThat(response.statusCode() + " " + response.body())
                    .startsWith("400")
                    .contains(refusal.getValue());
        }
        assertThat(server.join("x".repeat(5_000), "u1").body()).contains("limit of 4 KiB");
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url).getPort())) {
            socket.getOutputStream()
                    .write(("POST " + SYNC + " HTTP/1.1\r\nHost: x\r\nConnection: close\r\nAuthorization: " + bearer
                                    + "\r\nContent-Length: 99999999\r\n\r\n{")
                            .getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 413")
                    .contains("limit of 4 MiB");
        }
    }

    private int status(String route, String body, String... headers) throws Exception {
        return server.send(route, body, headers).statusCode();
    }

    private int joinStatus(String id) {
        try {
            return server.join(server.code, id).statusCode();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
