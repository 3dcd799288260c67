package kata.cli.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kata.cli.system.Formats;
import kata.cli.system.Json;
import kata.cli.system.SafeFiles;
import kata.cli.system.UserError;

/**
 * A user's tokens. They are kept outside any workspace, which learners push, and each goes only to the server that
 * gave it, whatever a workspace's files say.
 */
record Tokens(Path dataFolder) {
    private static final int FORMAT = 1;

    Optional<String> find(String url, String learner) {
        Path file = file(url, learner);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        Map<String, String> fields =
                Formats.read(file, FORMAT, "Delete it, and ask your instructor to let you rejoin.");
        return url.equals(fields.get("url")) && learner.equalsIgnoreCase(fields.get("learner"))
                ? Optional.ofNullable(fields.get("token"))
                : Optional.empty();
    }

    /** Makes the folder, for its owner alone. Done before joining, since a token that cannot be kept locks its id. */
    void prepare() {
        Path folder = dataFolder.resolve("tokens");
        try {
            Files.createDirectories(folder);
            restrict(folder, "rwx------");
        } catch (IOException e) {
            throw UserError.cannot("keep a token in", folder, e);
        }
    }

    void store(String url, String learner, String token) {
        Path file = file(url, learner);
        try {
            SafeFiles.write(file, Json.object(json -> {
                json.writeNumberField("format", FORMAT);
                json.writeStringField("url", url);
                json.writeStringField("learner", learner);
                json.writeStringField("token", token);
            }));
            restrict(file, "rw-------");
        } catch (IOException e) {
            throw UserError.cannot("write", file, e);
        }
    }

    private static void restrict(Path path, String permissions) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }

    private Path file(String url, String learner) {
        String name = Integer.toHexString(url.hashCode()) + "-"
                + Integer.toHexString(learner.toLowerCase(Locale.ROOT).hashCode());
        return dataFolder.resolve("tokens").resolve(name + ".json");
    }
}
