package kata.cli.cohort.server;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.util.JavalinException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Consumer;
import kata.cli.catalogue.Catalogue;
import kata.cli.cohort.report.CohortReader;
import kata.cli.cohort.report.Page;
import kata.cli.cohort.store.Database;
import kata.cli.cohort.store.Settings;
import kata.cli.cohort.store.SignIns;
import kata.cli.live.Protocol;
import kata.cli.system.Json;
import kata.cli.system.UserError;

/** A cohort's web server. Every route that it has is listed here, with who may use it. */
public final class Server implements AutoCloseable {
    private final Database database;
    private final Database reads;
    private final Secrets secrets;
    private final Javalin javalin;
    private volatile String url = "";

    /** A server that tells its own faults to the given listener. */
    public Server(Path file, Catalogue catalogue, Clock clock, Consumer<String> faults) {
        database = Database.open(file);
        reads = Database.open(file);
        secrets = new Secrets(new Settings(database));
        CohortReader reader = new CohortReader(reads, catalogue);
        reader.read(); // The first reading is the slow one, and nobody is waiting yet.
        LearnerRoutes learners = new LearnerRoutes(database, catalogue, secrets, new Throttle(clock));
        InstructorRoutes instructor =
                new InstructorRoutes(database, reads, reader, catalogue, secrets, this::joinCommand);
        InstructorGate gate = new InstructorGate(new SignIns(database), secrets, clock);
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.jetty.modifyHttpConfiguration(http -> http.setSendServerVersion(false));
            route(config.routes, learners, instructor, gate);
            answerFailures(config.routes, faults);
        });
    }

    /** Makes a new sign-in link, and signs every browser out. */
    public void changeInstructorKey() {
        secrets.changeInstructorKey();
        new SignIns(database).clear();
    }

    public void listen(Address address) {
        Settings settings = new Settings(database);
        try {
            javalin.start(
                    address.host(),
                    address.portToTry(settings.get("port").stream()
                            .mapToInt(Integer::parseInt)
                            .findFirst()));
        } catch (JavalinException e) {
            throw new UserError(
                    "Cannot listen on " + address.host() + ", port " + address.port()
                            + ": the port is taken or reserved, or the"
                            + " host is not this machine. Choose another with --port or --host.",
                    e);
        }
        settings.set("port", String.valueOf(javalin.port()));
        url = address.url(javalin.port());
    }

    public String url() {
        return url;
    }

    public String joinCode() {
        return secrets.joinCode();
    }

    public String joinCommand() {
        return "kata join " + url + " " + joinCode() + " --as YOUR-ID";
    }

    public String instructorUrl() {
        return url + "/sign-in?key=" + secrets.instructorKey();
    }

    @Override
    public void close() {
        javalin.stop();
        reads.close();
        database.close();
    }

    static void json(Context request, String json) {
        request.contentType("application/json").result(json);
    }

    private static void route(
            RoutesConfig routes, LearnerRoutes learners, InstructorRoutes instructor, InstructorGate gate) {
        String page = Page.dashboard();
        routes.before(request -> request.header("Cache-Control", "no-store")
                .header("X-Content-Type-Options", "nosniff")
                .header("X-Frame-Options", "DENY")
                .header("Referrer-Policy", "no-referrer"));
        routes.post(Protocol.JOIN, learners::join);
        routes.post(Protocol.SYNC, learners::sync);
        routes.get("/sign-in", gate::signIn);
        routes.get(
                "/",
                gate.reading(request ->
                        request.contentType("text/html; charset=utf-8").result(page)));
        routes.get("/export", gate.reading(instructor::export));
        routes.get("/page/overview", gate.reading(instructor::overview));
        routes.get("/page/learner", gate.reading(instructor::detail));
        routes.post("/page/assign", gate.changing(instructor::assign));
        routes.post("/page/unassign", gate.changing(instructor::unassign));
        routes.post("/page/join-code", gate.changing(instructor::changeJoinCode));
        routes.post("/page/release", gate.changing(instructor::release));
        routes.post("/page/delete", gate.changing(instructor::delete));
    }

    private static void answerFailures(RoutesConfig routes, Consumer<String> faults) {
        routes.exception(
                Refusal.class,
                (refusal, request) -> refuse(request, refusal.status(), String.valueOf(refusal.getMessage())));
        routes.exception(Exception.class, (fault, request) -> {
            faults.accept("kata: " + request.method() + " " + request.path() + " failed: "
                    + (fault instanceof UserError ? fault.getMessage() : fault));
            refuse(request, 500, "The server could not do that, and has told the instructor why. Try again later.");
        });
    }

    private static void refuse(Context request, int status, String message) {
        request.status(status);
        if (status == 429) {
            request.header("Retry-After", "3");
        }
        if (request.path().startsWith("/api/") || request.path().startsWith("/page/")) {
            json(request, Json.object(json -> json.writeStringField("error", message)));
        } else {
            request.contentType("text/plain; charset=utf-8").result(message + "\n");
        }
    }
}
