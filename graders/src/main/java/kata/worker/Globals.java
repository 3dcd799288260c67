package kata.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.TimeZone;

/** The JVM-wide state that learner code can change, and that each check must find as new. */
final class Globals {
    /** Ways to change the JVM that cannot be seen or undone afterwards, as a class file's constant pool names them. */
    private static final List<String> UNTRACEABLE = List.of(
            "setAccessible",
            "trySetAccessible",
            "privateLookupIn",
            "sun/misc/",
            "java/util/logging/",
            "java/security/Security",
            "getRuntime",
            "java/lang/ProcessBuilder",
            "java/lang/ProcessHandle",
            "java/net/",
            "javax/",
            "java/sql/DriverManager",
            "java/lang/management/",
            "java/io/FileDescriptor",
            "java/lang/ThreadGroup",
            "java/lang/foreign/");

    private final Properties properties = (Properties) System.getProperties().clone();

    /** Whether any of these classes could change the JVM in a way that {@link #reset} does not undo. */
    static boolean mayLeaveTraces(Collection<byte[]> classes) {
        for (byte[] bytes : classes) {
            String constants = new String(bytes, ISO_8859_1);
            for (String name : UNTRACEABLE) {
                if (constants.contains(name)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether something was set that can be set only once, and would change the next check's result. */
    static boolean spoiled() {
        return ObjectInputFilter.Config.getSerialFilter() != null;
    }

    void reset(OutputStream output) {
        PrintStream printer = new PrintStream(output, true, UTF_8);
        System.setOut(printer);
        System.setErr(printer);
        System.setIn(InputStream.nullInputStream());
        System.setProperties((Properties) properties.clone());
        Locale.setDefault(Locale.US);
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        Thread.setDefaultUncaughtExceptionHandler(null);
    }
}
