package kata.cli.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kata.cli.system.Checksum;
import kata.cli.system.Json;
import kata.cli.system.SafeFiles;
import kata.cli.system.TextFiles;
import kata.cli.workspace.Event;
import kata.cli.workspace.History;
import kata.cli.workspace.ProgressLog;
import kata.wire.Source;

/**
 * What the server has yet to confirm: the log past a mark, and the latest code of each kata. When git has rewritten the
 * log, the mark no longer fits and all of it is sent again, which is harmless, since the server keeps each event once.
 */
record Outbox(Path folder, ProgressLog log) {
    /** The events that wait, and the mark that says that they have all been sent. */
    record Waiting(List<Event> events, String mark) {}

    Waiting events() {
        byte[] bytes = log.bytes();
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] != '\n') {
            end--;
        }
        String mark = readMark();
        int start = mark.matches("\\d{1,9} .*") ? Integer.parseInt(mark.substring(0, mark.indexOf(' '))) : 0;
        if (start > end || !mark.equals(mark(bytes, start))) {
            start = 0;
        }
        return new Waiting(
                History.parse(TextFiles.decode(Arrays.copyOfRange(bytes, start, end)))
                        .events(),
                mark(bytes, end));
    }

    void markSent(Waiting sent) throws IOException {
        SafeFiles.write(folder.resolve("sent"), sent.mark());
    }

    void forgetSent() throws IOException {
        Files.deleteIfExists(folder.resolve("sent"));
    }

    /** Queues a kata's code, in place of any that still waits, in the form in which it is sent. */
    void put(String kata, List<Source> sources, Map<String, String> evidence) throws IOException {
        SafeFiles.write(folder.resolve("code").resolve(kata + ".json"), Json.object(json -> {
            json.writeStringField("kata", kata);
            json.writeObjectFieldStart("sources");
            for (Source source : sources) {
                json.writeStringField(source.path(), source.text());
            }
            json.writeEndObject();
            json.writeObjectFieldStart("evidence");
            Json.fields(json, evidence);
            json.writeEndObject();
        }));
    }

    List<Path> code() throws IOException {
        return SafeFiles.visibleFiles(folder.resolve("code"));
    }

    /** Drops code that was sent, unless a later check has replaced it meanwhile. */
    void drop(Path file, String sent) throws IOException {
        if (Files.exists(file) && Files.readString(file).equals(sent)) {
            Files.deleteIfExists(file);
        }
    }

    private String readMark() {
        try {
            return Files.readString(folder.resolve("sent"));
        } catch (IOException nothingSentYet) {
            return "";
        }
    }

    private static String mark(byte[] bytes, int length) {
        return length + " " + Checksum.of(bytes, length);
    }
}
