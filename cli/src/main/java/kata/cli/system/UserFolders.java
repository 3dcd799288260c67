package kata.cli.system;

import java.nio.file.Path;
import java.util.Map;

/**
 * Where per-user files go: the platform's usual folders, or all under {@code KATA_HOME}. The launcher script works out
 * the cache folder in the same way.
 *
 * @param cache what can be made again
 * @param data what cannot, such as added packs and tokens
 */
public record UserFolders(Path cache, Path data) {
    public static UserFolders of(Map<String, String> environment, String system, Path workingFolder) {
        Path home = folder(environment, "HOME", Path.of(System.getProperty("user.home")));
        if (!environment.getOrDefault("KATA_HOME", "").isEmpty()) {
            Path root = workingFolder.resolve(folder(environment, "KATA_HOME", home));
            return new UserFolders(root.resolve("cache"), root.resolve("data"));
        }
        if (system.startsWith("Windows")) {
            Path local = folder(environment, "LOCALAPPDATA", home.resolve("AppData/Local"))
                    .resolve("kata");
            return new UserFolders(local.resolve("cache"), local.resolve("data"));
        }
        if (system.startsWith("Mac")) {
            return new UserFolders(
                    home.resolve("Library/Caches/kata"), home.resolve("Library/Application Support/kata"));
        }
        return new UserFolders(
                folder(environment, "XDG_CACHE_HOME", home.resolve(".cache")).resolve("kata"),
                folder(environment, "XDG_DATA_HOME", home.resolve(".local/share"))
                        .resolve("kata"));
    }

    private static Path folder(Map<String, String> environment, String variable, Path otherwise) {
        String value = environment.getOrDefault(variable, "");
        return value.isEmpty() ? otherwise : Path.of(value);
    }
}
