package kata.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import kata.cli.cohort.roster.Person;
import kata.cli.cohort.server.Address;
import kata.cli.cohort.server.Server;
import kata.cli.cohort.store.Database;
import kata.cli.cohort.store.Members;
import kata.cli.live.Protocol;
import kata.cli.render.Output;
import kata.cli.system.Json;
import kata.cli.system.UserError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serve the live dashboard, and the endpoint that learners join.")
final class CohortServeCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    private static final String LOOPBACK = "127.0.0.1";

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    RosterOption roster = new RosterOption();

    @Mixin
    FormatOption format = new FormatOption();

    @Option(
            names = "--host",
            paramLabel = "H",
            description = "Where to listen. Default: this machine only. 0.0.0.0 is every network.")
    String host = LOOPBACK;

    @Option(names = "--port", paramLabel = "P", description = "Default: 8737. 0 picks a free one.")
    int port = 8737;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The address to hand out, when a reverse proxy is in front.")
    @Nullable
    String url;

    @Option(names = "--new-link", description = "Make a new sign-in link, and sign every browser out.")
    boolean newLink;

    CohortServeCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new UserError("--port must be from 0 to 65535, but is " + port + ".");
        }
        Address address = new Address(host, port, Optional.ofNullable(url).map(Protocol::normalize));
        Path file = context.resolve(data.file);
        Optional<List<Person>> people = roster.read(context);
        try (Database database = Database.openOrCreate(file)) {
            people.ifPresent(new Members(database)::replaceRoster);
        }
        try (Server server = new Server(file, context.catalogue(), context.clock(), context.output()::notice)) {
            if (newLink) {
                server.changeInstructorKey();
            }
            server.listen(address);
            // Closing folds the write-ahead log into the file, so that a stopped server leaves just that one.
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            announce(server);
            new CountDownLatch(1).await();
        }
        return ExitCode.OK;
    }

    private void announce(Server server) {
        Output output = context.output();
        if (format.isJson()) {
            output.print(Json.object(json -> {
                json.writeNumberField("schema", 1);
                json.writeStringField("url", server.url());
                json.writeStringField("joinCode", server.joinCode());
                json.writeStringField("instructorUrl", server.instructorUrl());
            }));
            return;
        }
        output.print(
                "Learners run this in their workspace:",
                "  " + output.theme().code(server.joinCommand()),
                "",
                "Your dashboard. Keep this link to yourself:",
                "  " + output.theme().code(server.instructorUrl()),
                "",
                host.equals(LOOPBACK) && url == null
                        ? "Only this machine can connect. For a classroom, add: --host 0.0.0.0"
                        : "Listening on " + host + ".",
                "Ctrl-C stops the server. Both lines stay valid when you start it again.");
    }
}
