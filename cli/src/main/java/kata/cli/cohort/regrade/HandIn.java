package kata.cli.cohort.regrade;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kata.cli.catalogue.Catalogue;
import kata.cli.catalogue.Kata;
import kata.cli.system.SourceTree;
import kata.cli.system.TextFiles;
import kata.cli.system.UserError;
import kata.cli.workspace.Marker;
import kata.cli.workspace.Workspace;
import kata.wire.Source;

/**
 * What one learner handed in.
 *
 * @param sources by kata id
 * @param unusable why a kata that is there cannot be graded, by kata id
 * @param logs the text of all their progress logs
 */
record HandIn(Map<String, List<Source>> sources, Map<String, String> unusable, String logs, List<String> problems) {
    private static final String ROOT = "/" + Kata.SOURCE_ROOT + "/";

    /** Finds the katas in a folder or a zip, at any depth. */
    static HandIn read(Path path, Catalogue catalogue) {
        HandedInFiles found = HandedInFiles.read(path);
        StringBuilder logs = new StringBuilder();
        Map<String, Map<String, byte[]>> byFolder = new TreeMap<>();
        found.files().forEach((name, bytes) -> {
            if (name.endsWith("/" + Workspace.LOG)) {
                logs.append(TextFiles.decode(bytes)).append('\n');
            } else if (name.endsWith(".java")) {
                int at = name.lastIndexOf(ROOT);
                byFolder.computeIfAbsent(name.substring(0, at), folder -> new TreeMap<>())
                        .put(name.substring(at + ROOT.length()), bytes);
            } else {
                byFolder.computeIfAbsent(name.substring(0, name.lastIndexOf('/')), folder -> new TreeMap<>());
            }
        });

        HandIn handIn =
                new HandIn(new HashMap<>(), new HashMap<>(), logs.toString(), new ArrayList<>(found.problems()));
        Map<String, String> homes = new HashMap<>();
        byFolder.forEach((folder, files) -> handIn.identify(folder, files, found, catalogue)
                .ifPresent(kata -> handIn.add(kata.id(), folder, files, homes)));
        if (handIn.sources().isEmpty() && handIn.unusable().isEmpty()) {
            handIn.problems().add("No kata was found in " + path.getFileName() + ".");
        }
        handIn.unusable().forEach((kata, reason) -> handIn.problems().add(kata + " was not graded. " + reason));
        return handIn;
    }

    /** By its marker; without a usable one, by its name; failing that, by the kata's own main file. */
    private Optional<Kata> identify(
            String folder, Map<String, byte[]> files, HandedInFiles found, Catalogue catalogue) {
        byte[] marker = found.files().get(folder + "/" + Marker.FILE);
        try {
            Optional<String> id = marker == null
                    ? Optional.empty()
                    : Marker.parse(TextFiles.decode(marker), folder + "/" + Marker.FILE);
            if (id.isPresent()) {
                if (catalogue.byId(id.get()).isEmpty()) {
                    problems.add(folder + " holds the kata " + id.get()
                            + ", which none of your packs has. Add its pack with kata pack add.");
                }
                return catalogue.byId(id.get());
            }
        } catch (UserError e) {
            problems.add(String.valueOf(e.getMessage()));
        }
        List<Kata> byFile = catalogue.katas().stream()
                .filter(kata -> files.containsKey(kata.open()))
                .toList();
        return catalogue
                .byId(folder.substring(folder.lastIndexOf('/') + 1))
                .or(() -> byFile.size() == 1 ? Optional.of(byFile.get(0)) : Optional.empty());
    }

    private void add(String kata, String folder, Map<String, byte[]> files, Map<String, String> homes) {
        Optional<String> tooLarge = SourceTree.pastLimit(files.entrySet().stream()
                .map(file -> Map.entry(file.getKey(), (long) file.getValue().length))
                .toList());
        List<Source> decoded = files.entrySet().stream()
                .map(file -> new Source(file.getKey(), TextFiles.decode(file.getValue())))
                .toList();
        String other = homes.putIfAbsent(kata, folder);
        if (tooLarge.isPresent()) {
            unusable.put(kata, tooLarge.get());
        } else if (other != null && !decoded.equals(sources.get(kata))) {
            unusable.put(kata, "There are two different copies, in " + other + " and " + folder + ". Keep one.");
        }
        sources.put(kata, decoded);
        sources.keySet().removeAll(unusable.keySet());
    }
}
