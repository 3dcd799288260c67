package kata.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import kata.cli.catalogue.Kata;
import kata.cli.cohort.store.Database;
import kata.cli.cohort.store.Events;
import kata.cli.cohort.store.Members;
import kata.cli.cohort.store.Records;
import kata.cli.support.Browser;
import kata.cli.support.Eventually;
import kata.cli.support.LiveServer;
import kata.cli.support.User;
import kata.cli.system.Json;
import kata.cli.workspace.Event;

/** The live server under a bounded load on loopback, and both pages at their largest. */
record ServerBench(User user) {
    private static final int LEARNERS = 500;
    private static final int STORED_EACH = 1_000;
    private static final int PER_SECOND = 100;
    private static final int SECONDS = 30;

    void run() throws Exception {
        fill("report.db", 300, 140);
        user.kata("cohort", "report", "--data", "report.db", "--output", "report.html")
                .exits(0);
        fill("cohort.db", LEARNERS, STORED_EACH);
        try (LiveServer server = new LiveServer(user);
                Browser browser = new Browser(user.path("profile"))) {
            Samples.report(
                    "the report, 300 learners x 140 katas, load",
                    "%.0f ms",
                    load(browser, user.path("report.html").toUri().toString()));
            Samples.report("the report, 300 learners x 140 katas, sort", "%.0f ms", Samples.time(() -> {
                browser.click("#heatmap th.kata button");
                return painted(browser);
            }));
            browser.driver.get(server.link);
            Samples.report(
                    "the dashboard, " + LEARNERS * STORED_EACH + " events, load", "%.0f ms", load(browser, server.url));
            List<String> bearers = new ArrayList<>();
            for (int n = 0; n < LEARNERS; n++) {
                bearers.add(server.bearer("synthetic-" + n));
            }
            flood(server, bearers);
            follow(server, browser);
        }
    }

    /** Requests go out on a fixed schedule, and each is timed from when it was due, with the dashboard open. */
    private void flood(LiveServer server, List<String> bearers) throws Exception {
        String code = Json.object(json -> {
            json.writeStringField("kata", "stack-leak");
            json.writeObjectFieldStart("sources");
            json.writeStringField("stackleak/Stack.java", User.stackWhosePopBegins(""));
            json.writeEndObject();
            json.writeObjectFieldStart("evidence");
            json.writeEndObject();
        });
        long before = attempts();
        Samples millis = new Samples();
        ExecutorService pool = Executors.newFixedThreadPool(64);
        List<Future<?>> requests = new ArrayList<>();
        long start = System.nanoTime();
        for (int n = 0; n < PER_SECOND * SECONDS; n++) {
            long due = start + n * (1_000_000_000L / PER_SECOND);
            String body = LiveServer.events("stack-leak", List.of("load-" + n)).replaceFirst("}$", ",\"submissions\":[")
                    + code + "]}";
            String bearer = bearers.get(n % LEARNERS);
            TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
            requests.add(pool.submit(() -> {
                assertThat(server.send("/api/v1/sync", body, "Authorization", bearer)
                                .statusCode())
                        .isEqualTo(200);
                millis.add((System.nanoTime() - due) / 1e6);
                return null;
            }));
        }
        for (Future<?> request : requests) {
            request.get();
        }
        pool.shutdown();
        Samples.report(
                LEARNERS + " learners, " + PER_SECOND + " events a second",
                "median %.0f ms, 99th percentile %.0f ms; %d of %d stored",
                millis.median(),
                millis.percentile(99),
                attempts() - before,
                millis.count());
    }

    /** With a real workspace: how soon the dashboard shows a check, and what sharing adds to one. */
    private void follow(LiveServer server, Browser browser) throws Exception {
        User learner = user.at("learner");
        learner.kata("start", "stack-leak").exits(0);
        learner.solve("stack-leak");
        double alone = afterVerdict(learner);
        learner.kata("join", server.url, server.code, "--as", "a-real-workspace")
                .exits(0);
        Samples shown = new Samples();
        for (int round = 0; round < 6; round++) {
            boolean passes = round % 2 == 1;
            Files.writeString(learner.source("stack-leak"), User.stackWhosePopBegins(passes ? "" : "push(1);"));
            learner.kata("check").exits(passes ? 0 : 1);
            shown.add(Samples.time(() -> Eventually.value(
                    () -> browser.count("tr[data-learner=a-real-workspace] td.passed"), n -> n == (passes ? 1 : 0))));
        }
        Samples.report(
                "from a check to the dashboard",
                "median %.0f ms, slowest of 6 %.0f ms",
                shown.median(),
                shown.percentile(100));
        browser.driver.get("about:blank");
        Samples.report("added to a check by a live server", "%.0f ms", afterVerdict(learner) - alone);
        server.kill();
        Samples.report("added to a check by a dead server", "%.0f ms", afterVerdict(learner) - alone);
        try (ServerSocket hanging =
                new ServerSocket(URI.create(server.url).getPort(), 50, InetAddress.getLoopbackAddress())) {
            assertThat(hanging.isBound()).isTrue();
            Samples.report("added to a check by a hanging server", "%.0f ms", afterVerdict(learner) - alone);
        }
    }

    /** The median time from a check's verdict to its exit, which is where all of its network use falls. */
    private static double afterVerdict(User learner) throws Exception {
        Samples millis = new Samples();
        for (int round = 0; round < 5; round++) {
            Process check = learner.kataProcess("check").start();
            assertThat(check.getInputStream().read()).isPositive();
            millis.add(Samples.time(check::waitFor));
        }
        return millis.median();
    }

    private long attempts() throws Exception {
        try (Database database = Database.open(user.path("cohort.db"))) {
            return IntStream.range(0, LEARNERS)
                    .mapToLong(n -> new Records(database)
                            .works("synthetic-" + n)
                            .get("stack-leak")
                            .activity()
                            .attempts())
                    .sum();
        }
    }

    private static double load(Browser browser, String url) throws Exception {
        Samples millis = new Samples();
        for (int round = 0; round < 5; round++) {
            browser.driver.get("about:blank");
            millis.add(Samples.time(() -> {
                browser.driver.get(url);
                Eventually.value(() -> browser.count("#heatmap td"), cells -> cells > 0);
                return painted(browser);
            }));
        }
        return millis.median();
    }

    private static Object painted(Browser browser) {
        return browser.driver.executeAsyncScript("requestAnimationFrame(() => setTimeout(arguments[0]))");
    }

    private void fill(String file, int learners, int eventsEach) {
        List<Kata> katas = User.builtIn().stream().limit(140).toList();
        Random random = new Random(5);
        try (Database database = Database.openOrCreate(user.path(file))) {
            for (int n = 0; n < learners; n++) {
                List<Event> events = new ArrayList<>();
                for (int e = 0; e < eventsEach; e++) {
                    Kata kata = katas.get(e % katas.size());
                    String status = random.nextInt(4) == 0 ? "failed" : "passed";
                    Event.Checked result = new Event.Checked(
                            status,
                            status.equals("passed") ? 10 : 4,
                            10,
                            Map.of(kata.checks().get(0).id(), status));
                    events.add(new Event(
                            "e" + e,
                            Instant.ofEpochSecond(1_700_000_000L + e * 9_000L, 1_000_000)
                                    .toString(),
                            kata.id(),
                            kata.id(),
                            result));
                }
                new Members(database).add("synthetic-" + n);
                new Events(database).receive("synthetic-" + n, events);
            }
        }
    }
}
