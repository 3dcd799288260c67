package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import kata.cli.support.Browser;
import kata.cli.support.Eventually;
import kata.cli.support.LiveServer;
import kata.cli.support.Ran;
import kata.cli.support.User;
import kata.cli.support.WithUser;
import kata.cli.system.SafeFiles;
import org.junit.jupiter.api.Test;

class LiveCohortIT extends WithUser {
    @Test
    void theDashboardFollowsTwoRealWorkspaces() throws Exception {
        User first = User.in(root.resolve("1"));
        User second = User.in(root.resolve("2"));
        try (Browser browser = new Browser(root.resolve("profile"));
                LiveServer server = new LiveServer(user)) {
            browser.driver.get(server.link);
            browser.shows("#join", server.code);
            browser.driver.executeScript("window.neverReloaded = true");

            first.kata("start", "stack-leak");
            first.kata("check").exits(1);
            assertThat(first.kata("join", server.url, server.code, "--as", "first")
                            .exits(0)
                            .out())
                    .contains("nothing else", "2 events");
            second.kata("join", server.url, server.code.toLowerCase(Locale.ROOT), "--as", "<b>second</b>")
                    .exits(0);
            second.kata("start", "stack-leak");
            Files.writeString(second.source("stack-leak"), "// <img src=x>\n", StandardOpenOption.APPEND);
            second.kata("check").exits(1);
            browser.shows("#stumbles", "2 of 2", "a popped element can be garbage collected");
            browser.click("#heatmap tr[data-learner^='<b>'] td.failed");
            browser.shows(
                    "#detail",
                    "<b>second</b>",
                    "self-reported",
                    "Stack.slots[1] -> b",
                    "return slots[depth];",
                    "<img src=x>");
            browser.click("#detail [autofocus]");

            Process watch = first.kataProcess("watch")
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            first.solve("stack-leak");
            browser.shows("#heatmap tr[data-learner=first] td.passed.reported", "✓");
            watch.destroy();
            watch.waitFor();
            assertThat(user.kata("cohort", "report", "--format", "csv").out()).contains("first,first,,,verified,,0");
            user.kata("cohort", "grade", "--no-sandbox").exits(0);
            browser.shows("#heatmap tr[data-learner=first] td.passed:not(.reported)", "✓");
            assertThat(user.kata("cohort", "report", "--format", "csv").out()).contains("first,first,,,verified,10,10");

            browser.driver.executeScript(
                    "document.getElementById('target').value = 'defensive-copies'; document.getElementById('due').value = '2099-01-31'");
            browser.click("#assign");
            browser.shows("#assignments", "defensive-copies");
            Eventually.text(() -> first.kata("status").prose(), "defensive-copies 0/1 passed due 2099-01-31");
            assertThat(first.kata("start").out()).startsWith("defensive-copies");

            browser.click("#heatmap tr[data-learner^='<b>'] button");
            browser.shows("#detail", "Delete");
            browser.click("#detail .danger");
            browser.driver.switchTo().alert().accept();
            browser.shows("#totals", "1 learner,");
            assertThat(second.kata("sync").refusal()).contains("deleted");
            assertThat(Files.readString(user.path("cohort.db"), StandardCharsets.ISO_8859_1))
                    .doesNotContain("<b>second", "<img src=x>");
            assertThat(browser.driver.executeScript("return window.neverReloaded"))
                    .isEqualTo(true);
            assertThat(browser.count("img") + browser.errors().size())
                    .as("%s", browser.errors())
                    .isZero();
        }
    }

    @Test
    void offlineWorkIsSentOnceAndTheTokenStaysOutOfTheWorkspace() throws Exception {
        User learner = User.in(root.resolve("1"));
        learner.kata("start", "stack-leak");
        LiveServer stopped = new LiveServer(user);
        learner.kata("join", stopped.url, stopped.code, "--as", "one").exits(0);
        stopped.kill();
        assertThat(learner.kata("check").exits(1).err()).isEmpty();
        try (ServerSocket hanging =
                new ServerSocket(URI.create(stopped.url).getPort(), 50, InetAddress.getLoopbackAddress())) {
            assertThat(hanging.isBound()).isTrue();
            learner.solve("stack-leak");
            assertThat(learner.kata("check").exits(0).err()).isEmpty();
        }
        assertThat(learner.kata("status").out()).contains("2 events waiting");
        assertThat(learner.kata("sync").refusal()).contains("Cannot reach");

        try (LiveServer server = new LiveServer(user)) {
            assertThat(List.of(server.url, server.code, server.link))
                    .containsExactly(stopped.url, stopped.code, stopped.link);
            assertThat(learner.kata("sync").exits(0).out()).contains("Sent 2 events");
            assertThat(learner.kata("sync", "--all").exits(0).out()).contains("Sent 3 events");
            learner.kata("leave").exits(0);
            learner.kata("check").exits(0);
            assertThat(stack().toString()).contains("\"verified\":false,\"attempts\":2");
            learner.kata("join", server.url, server.code, "--as", "ONE").exits(0);
            assertThat(stack().get("attempts").asInt()).isEqualTo(3);
        }
        String token = Ran.parse(Files.readString(SafeFiles.visibleFiles(root.resolve("1/home/data/tokens"))
                        .get(0)))
                .get("token")
                .asText();
        learner.run("grep", "-r", "-e", token, ".", user.path("").toString()).exits(1);
    }

    @Test
    void everyEventIsStoredOnceAcrossAKillUnderLoad() throws Exception {
        int learners = 4;
        int events = 150;
        AtomicInteger confirmed = new AtomicInteger();
        LiveServer first = new LiveServer(user);
        ExecutorService pool = Executors.newFixedThreadPool(learners);
        List<Future<?>> senders = new ArrayList<>();
        for (int n = 0; n < learners; n++) {
            String bearer = first.bearer("learner-" + n);
            senders.add(pool.submit(() -> {
                for (int i = 0; i < events; i++) {
                    String body = LiveServer.events("stack-leak", List.of("e" + i, "e" + i));
                    Eventually.value(() -> status(first, body, bearer), status -> status == 200);
                    confirmed.incrementAndGet();
                }
                return null;
            }));
        }
        Eventually.value(confirmed::get, count -> count > 40);
        first.kill();
        assertThat(confirmed).hasValueLessThan(learners * events);
        try (LiveServer second = new LiveServer(user)) {
            assertThat(second.url).isEqualTo(first.url);
            for (Future<?> sender : senders) {
                sender.get();
            }
        } finally {
            pool.shutdownNow();
        }
        assertThat(user.kata("cohort", "report", "--format", "json").json().findValuesAsText("attempts"))
                .hasSize(learners)
                .containsOnly("" + events);
    }

    private static int status(LiveServer server, String body, String bearer) throws InterruptedException {
        try {
            return server.send("/api/v1/sync", body, "Authorization", bearer).statusCode();
        } catch (IOException down) {
            return 0;
        }
    }

    private JsonNode stack() throws Exception {
        return user.kata("cohort", "report", "--format", "json").json().at("/learners/0/katas/stack-leak");
    }
}
