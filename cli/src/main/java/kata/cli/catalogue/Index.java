package kata.cli.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import kata.cli.system.SafeFiles;
import kata.wire.Decoder;
import kata.wire.Encoder;

/**
 * A pack's manifests in one file that reads in milliseconds. It is derived data: one that does not carry the expected
 * stamp is not migrated, but made again.
 */
public record Index(Pack pack, List<Kata> katas) {
    /** The stamp of the built-in catalogue, which is always built together with the tool. */
    public static final String BUILT_IN = "built-in";

    /** The index, or nothing when it is missing, damaged or has another stamp. */
    public static Optional<Index> read(Path root, Path compiled, String stamp) {
        try {
            Decoder in = new Decoder(Files.readAllBytes(compiled.resolve("index")));
            if (!in.text().equals(stamp)) {
                return Optional.empty();
            }
            Pack pack = new Pack(in.text(), in.text(), root, compiled);
            return Optional.of(new Index(pack, in.list(entry -> readKata(entry, pack))));
        } catch (IOException | IllegalArgumentException unusable) {
            return Optional.empty();
        }
    }

    public void write(String stamp) throws IOException {
        Encoder out =
                new Encoder().text(stamp).text(pack.name()).text(pack.version()).list(katas, Index::write);
        SafeFiles.write(pack.compiled().resolve("index"), out.toBytes());
    }

    private static Kata readKata(Decoder in, Pack pack) {
        int item = in.number();
        return new Kata(
                pack,
                in.text(),
                in.texts(),
                in.text(),
                in.text(),
                item == 0 ? OptionalInt.empty() : OptionalInt.of(item),
                in.number(),
                Difficulty.valueOf(in.text()),
                in.number(),
                in.text(),
                in.text(),
                in.text(),
                in.list(c -> new Check(c.text(), c.text(), c.number(), c.flag(), c.flag(), c.texts())));
    }

    private static void write(Encoder out, Kata kata) {
        out.number(kata.item().orElse(0))
                .text(kata.id())
                .texts(kata.aliases())
                .text(kata.title())
                .text(kata.track());
        out.number(kata.order()).text(kata.difficulty().name()).number(kata.minutes());
        out.text(kata.task()).text(kata.learned()).text(kata.open());
        out.list(kata.checks(), (c, check) -> {
            c.text(check.id()).text(check.title()).number(check.points());
            c.flag(check.lesson()).flag(check.stretch()).texts(check.hints());
        });
    }
}
