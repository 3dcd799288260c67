package kata.link;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kata.compile.Compilation;
import kata.compile.Javac;
import kata.wire.Decoder;
import kata.wire.Encoder;
import kata.wire.Source;

/** All that a worker needs in order to grade one kata. {@link Bundler} makes it ahead of time. */
public final class Bundle {
    private final Source grader;
    private final String graderClass;
    private final Map<String, String> methods;
    private final List<Use> uses;
    private final List<Use> essentials;
    private final List<String> kataFiles;
    private final Program control;
    private final Map<String, Linked> prelinked = new LinkedHashMap<>();

    Bundle(
            Source grader,
            String graderClass,
            Map<String, String> methods,
            List<Use> uses,
            List<Use> essentials,
            List<String> kataFiles,
            Program control) {
        this.grader = grader;
        this.graderClass = graderClass;
        this.methods = methods;
        this.uses = uses;
        this.essentials = essentials;
        this.kataFiles = kataFiles;
        this.control = control;
    }

    public static Bundle fromBytes(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        Bundle bundle = new Bundle(
                in.source(),
                in.text(),
                in.map(Decoder::text),
                in.list(Bundle::readUse),
                in.list(Bundle::readUse),
                in.texts(),
                new Program(in.list(Decoder::source), in.map(Decoder::bytes), readLinked(in)));
        bundle.prelinked.putAll(in.map(linked -> linked.flag() ? bundle.control.grader() : readLinked(linked)));
        return bundle;
    }

    @SuppressWarnings("ReferenceEquality") // The reference's grader is stored once.
    public byte[] toBytes() {
        Encoder out = new Encoder().source(grader).text(graderClass).map(methods, Encoder::text);
        out.list(uses, Bundle::write).list(essentials, Bundle::write).texts(kataFiles);
        out.list(control.sources(), Encoder::source).map(control.classes(), Encoder::bytes);
        write(out, control.grader());
        out.map(prelinked, (entry, linked) -> {
            entry.flag(linked == control.grader());
            if (linked != control.grader()) {
                write(entry, linked);
            }
        });
        return out.toBytes();
    }

    /**
     * Generates the classes of sources that have no errors, and fits the grader to them. For an API that has been
     * seen before, as the starter's and the reference's have, the grader is not compiled again.
     */
    public Program link(Javac javac, List<Source> sources, Compilation compilation) {
        String api = Api.fingerprint(compilation);
        Map<String, byte[]> classes = compilation.generate();
        return new Program(
                sources, classes, prelinked.computeIfAbsent(api, unseen -> new Linker(javac, this, classes).link()));
    }

    /** The grader's binary name. */
    public String graderClass() {
        return graderClass;
    }

    /** The grader's method names, by check id. */
    public Map<String, String> methods() {
        return methods;
    }

    /** The paths of the starter's and the reference's files. */
    public List<String> kataFiles() {
        return kataFiles;
    }

    /** The reference. A check that also breaks on it is itself at fault. */
    public Program control() {
        return control;
    }

    Source grader() {
        return grader;
    }

    List<Use> uses() {
        return uses;
    }

    /** The public types that both the starter and the reference have. */
    List<Use> essentials() {
        return essentials;
    }

    void remember(String api, Linked linked) {
        prelinked.put(api, linked);
    }

    private static Use readUse(Decoder in) {
        return new Use(in.number(), in.text(), in.text(), in.text(), in.text());
    }

    private static Linked readLinked(Decoder in) {
        return new Linked(in.map(Decoder::bytes), in.map(Decoder::text));
    }

    private static void write(Encoder out, Use use) {
        out.number(use.position())
                .text(use.owner())
                .text(use.member())
                .text(use.signature())
                .text(use.wanted());
    }

    private static void write(Encoder out, Linked linked) {
        out.map(linked.classes(), Encoder::bytes).map(linked.blocked(), Encoder::text);
    }
}
