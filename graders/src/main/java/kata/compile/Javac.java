package kata.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import kata.wire.Source;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.annotation.Testable;
import org.opentest4j.AssertionFailedError;

/** The JDK's compiler, kept warm between compilations. Not safe for use by two threads at once. */
public final class Javac {
    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private final List<String> baseOptions;

    /** A compiler at the running JDK's language level, unless the options say otherwise. */
    public Javac(String... options) {
        baseOptions = new ArrayList<>(List.of("-proc:none", "-g", "-parameters", "-Xdiags:verbose"));
        baseOptions.addAll(List.of(options));
        setClassPath(List.of());
    }

    /** Type-checks sources against the JDK and the given classes, and nothing else. */
    public Compilation analyze(List<Source> sources, Map<String, byte[]> classPath, String... options) {
        return analyze(sources, new MemoryFiles(files, classPath, false), List.of(options));
    }

    /** Type-checks a grader, which also sees the probes and JUnit. */
    public Compilation analyzeGrader(Source grader, Map<String, byte[]> classPath) {
        if (!files.getLocation(StandardLocation.CLASS_PATH).iterator().hasNext()) {
            setClassPath(List.of(
                    origin(Javac.class),
                    origin(Test.class),
                    origin(Testable.class),
                    origin(AssertionFailedError.class)));
        }
        return analyze(
                List.of(grader),
                new MemoryFiles(files, classPath, true),
                List.of("-XDstringConcat=inline", "-nowarn", "-Xmaxerrs", "10000"));
    }

    private Compilation analyze(List<Source> sources, MemoryFiles memory, List<String> options) {
        List<String> all = new ArrayList<>(baseOptions);
        all.addAll(options);
        List<JavaFileObject> inputs = new ArrayList<>();
        for (Source source : sources) {
            inputs.add(new MemoryFiles.SourceFile(source));
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) compiler.getTask(Writer.nullWriter(), memory, diagnostics, all, null, inputs);
        return new Compilation(task, sources, memory, diagnostics);
    }

    private void setClassPath(List<Path> entries) {
        try {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, entries);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path origin(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot tell where " + type.getName() + " was loaded from", e);
        }
    }
}
