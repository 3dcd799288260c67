package kata.cli.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kata.cli.system.Formats;
import kata.cli.system.Json;
import kata.cli.system.SafeFiles;
import kata.cli.system.UserError;
import kata.cli.workspace.Event;
import kata.cli.workspace.Workspace;
import kata.wire.Leftovers;
import kata.wire.Source;

/** A workspace's tie to a cohort. It lives in {@code .kata/cohort/}, which git ignores and which holds no secret. */
public final class Membership {
    private static final int FORMAT = 1;
    private static final String FOLDER = ".kata/cohort";
    /** Far below the server's limit, and small enough for a slow line. */
    private static final int BATCH_CHARACTERS = 256 << 10;

    private final Path folder;
    private final String url;
    private final String learner;
    private final Tokens tokens;
    private final Outbox outbox;

    private Membership(Workspace workspace, String url, String learner, Tokens tokens) {
        this.folder = workspace.root().resolve(FOLDER);
        this.url = url;
        this.learner = learner;
        this.tokens = tokens;
        this.outbox = new Outbox(folder, workspace.log());
    }

    /** The workspace's membership, if it has joined a cohort. */
    public static Optional<Membership> of(Workspace workspace, Path dataFolder) {
        Path file = workspace.root().resolve(FOLDER).resolve("membership.json");
        if (!file.toFile().isFile()) {
            return Optional.empty();
        }
        Map<String, String> fields = Formats.read(file, FORMAT, "Run kata leave, and join again.");
        return Optional.of(new Membership(
                workspace, fields.getOrDefault("url", ""), fields.getOrDefault("learner", ""), new Tokens(dataFolder)));
    }

    /** Claims an id on a server, and ties the workspace to it, in place of any other. Nothing is sent yet. */
    public static Membership join(
            Workspace workspace, Path dataFolder, String typedUrl, String code, String id, long millis) {
        String url = Protocol.normalize(typedUrl);
        Tokens tokens = new Tokens(dataFolder);
        tokens.prepare();
        workspace.create();
        Map<String, String> answer;
        try {
            answer = Json.scalars(new Connection(url, tokens.find(url, id).orElse(""), millis)
                    .post(Protocol.JOIN, Json.object(json -> {
                        json.writeStringField("code", code);
                        json.writeStringField("id", id);
                    })));
            if (!answer.getOrDefault("token", "").matches("[\\w-]+")) {
                throw new IOException("what answers there is not a kata server");
            }
        } catch (IOException e) {
            throw new UserError(explain(url, e) + " You have not joined.", e);
        }
        Membership membership = new Membership(workspace, url, answer.getOrDefault("id", id), tokens);
        tokens.store(url, membership.learner, answer.getOrDefault("token", ""));
        membership.write();
        return membership;
    }

    /** Unties a workspace, and returns whether it was tied. The token stays, so that the same id can join again. */
    public static boolean leave(Workspace workspace) {
        Path folder = workspace.root().resolve(FOLDER);
        try {
            boolean joined = Files.deleteIfExists(folder.resolve("membership.json"));
            Leftovers.delete(folder);
            return joined;
        } catch (IOException e) {
            throw UserError.cannot("delete", folder, e);
        }
    }

    public String url() {
        return url;
    }

    public String learner() {
        return learner;
    }

    /** How many events the server has not confirmed. */
    public int waiting() {
        return outbox.events().events().size();
    }

    /** As of the last sync. */
    public List<Assignment> assignments() {
        try {
            return Assignment.parse(Files.readString(folder.resolve("assignments.json")));
        } catch (IOException notSyncedYet) {
            return List.of();
        }
    }

    /** Queues a kata's code for the next sync, with the evidence for it by check id. */
    public void queue(String kata, List<Source> sources, Map<String, String> evidence) {
        try {
            outbox.put(kata, sources, evidence);
        } catch (IOException e) {
            throw UserError.cannot("write to", folder, e);
        }
    }

    /** Has the next sync send the whole history again. */
    public void forgetSent() {
        try {
            outbox.forgetSent();
        } catch (IOException e) {
            throw UserError.cannot("write to", folder, e);
        }
    }

    /**
     * Sends what waits, within so many milliseconds, and returns how many events that was.
     *
     * @throws UserError when the server cannot be reached or refuses; all that it has not confirmed goes on waiting
     */
    public int sync(long millis) {
        try {
            Connection connection = connect(millis);
            Outbox.Waiting waiting = outbox.events();
            List<Event> events = waiting.events();
            List<Path> code = new ArrayList<>(outbox.code());
            int sent = 0;
            do {
                List<Event> batch = events.subList(sent, Math.min(events.size(), sent + Protocol.MOST_EVENTS));
                sent += batch.size();
                // Code goes with the last events or after them, so that it is never ahead of its own result.
                send(connection, batch, sent == events.size() ? takeBatch(code) : Map.of());
                if (sent == events.size() && !batch.isEmpty()) {
                    outbox.markSent(waiting);
                }
            } while (sent < events.size() || !code.isEmpty());
            return sent;
        } catch (IOException e) {
            throw new UserError(
                    explain(url, e) + " Your work is kept here, and is sent by the next check or: kata sync", e);
        }
    }

    /** Fetches the assignments, and sends nothing. Returns whether the server answered in time. */
    boolean refresh(long millis) {
        try {
            send(connect(millis), List.of(), Map.of());
            return true;
        } catch (IOException | UserError lastOnesStand) {
            return false;
        }
    }

    private Connection connect(long millis) {
        String token = tokens.find(url, learner)
                .orElseThrow(() -> new UserError("This machine has no token for " + learner + " at " + url
                        + ". Join again with kata join, or stop sharing with: kata leave"));
        return new Connection(url, token, millis);
    }

    private void send(Connection connection, List<Event> events, Map<Path, String> code) throws IOException {
        String answer;
        try {
            answer = connection.post(
                    Protocol.SYNC,
                    "{\"events\":["
                            + String.join(
                                    ",", events.stream().map(Event::toJson).toList()) + "],\"submissions\":["
                            + String.join(",", code.values()) + "]}");
        } catch (Connection.Refused e) {
            if (code.isEmpty() || (e.status() != 400 && e.status() != 413)) {
                throw e;
            }
            // Code that the server will never take must not hold back the results.
            send(connection, events, Map.of());
            answer = "";
        }
        if (!answer.isEmpty()) {
            Assignment.parse(answer);
            SafeFiles.write(folder.resolve("assignments.json"), answer);
        }
        for (Map.Entry<Path, String> file : code.entrySet()) {
            outbox.drop(file.getKey(), file.getValue());
        }
    }

    /** Takes the next files off the list: at least one, and no more than make a batch. */
    private static Map<Path, String> takeBatch(List<Path> files) throws IOException {
        Map<Path, String> batch = new LinkedHashMap<>();
        long characters = 0;
        while (!files.isEmpty() && batch.size() < Protocol.MOST_SUBMISSIONS) {
            characters += Files.size(files.get(0));
            if (characters > BATCH_CHARACTERS && !batch.isEmpty()) {
                break;
            }
            Path file = files.remove(0);
            batch.put(file, Files.readString(file));
        }
        return batch;
    }

    private void write() {
        try {
            Leftovers.delete(folder);
            SafeFiles.write(folder.resolve(".gitignore"), "*\n");
            SafeFiles.write(folder.resolve("membership.json"), Json.object(json -> {
                json.writeNumberField("format", FORMAT);
                json.writeStringField("url", url);
                json.writeStringField("learner", learner);
            }));
        } catch (IOException e) {
            throw UserError.cannot("write to", folder, e);
        }
    }

    private static String explain(String url, IOException e) {
        return e instanceof Connection.Refused
                ? String.valueOf(e.getMessage())
                : "Cannot reach " + url + " (" + e.getMessage()
                        + "). Check the address and your network, and that the server is running.";
    }
}
