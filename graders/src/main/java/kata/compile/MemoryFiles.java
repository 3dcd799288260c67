package kata.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import kata.wire.Source;

/** Keeps the sources, the class path and the output of one compilation in memory. The JDK comes from the delegate. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> classPath;
    private final boolean withProbes;
    private final Map<String, byte[]> output = new TreeMap<>();

    MemoryFiles(JavaFileManager delegate, Map<String, byte[]> classPath, boolean withProbes) {
        super(delegate);
        this.classPath = classPath;
        this.withProbes = withProbes;
    }

    Map<String, byte[]> output() {
        return output;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.CLASS_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        List<JavaFileObject> found = new ArrayList<>();
        if (withProbes) {
            super.list(location, packageName, Set.of(JavaFileObject.Kind.CLASS), recurse)
                    .forEach(found::add);
        }
        for (String name : classPath.keySet()) {
            if (name.substring(0, Math.max(0, name.lastIndexOf('.'))).equals(packageName)) {
                found.add(new ClassFile(name));
            }
        }
        return found;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof ClassFile classFile ? classFile.binaryName : super.inferBinaryName(location, file);
    }

    @Override
    public boolean isSameFile(FileObject a, FileObject b) {
        return a.toUri().equals(b.toUri());
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new ClassFile(className);
    }

    /** The delegate outlives this compilation, which is what makes the next one quick. */
    @Override
    public void close() {}

    private static URI uri(String path) {
        try {
            return new URI("memory", null, "/" + path, null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("not a usable file name: " + path, e);
        }
    }

    static final class SourceFile extends SimpleJavaFileObject {
        final Source source;

        SourceFile(Source source) {
            super(uri(source.path()), Kind.SOURCE);
            this.source = source;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source.text();
        }
    }

    private final class ClassFile extends SimpleJavaFileObject {
        private final String binaryName;

        ClassFile(String binaryName) {
            super(uri(binaryName.replace('.', '/') + ".class"), Kind.CLASS);
            this.binaryName = binaryName;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(classPath.getOrDefault(binaryName, new byte[0]));
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    output.put(binaryName, toByteArray());
                }
            };
        }
    }
}
