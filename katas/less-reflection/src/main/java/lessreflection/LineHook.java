package lessreflection;

import java.io.IOException;

/** A plug-in that adapts the lines of a bank statement. It needs a public constructor without parameters. */
public interface LineHook {
    /** Returns whether this hook should see the line at all. */
    default boolean wants(String line) {
        return true;
    }

    /**
     * Returns the line as it should be imported.
     *
     * @throws IOException if the line is malformed
     */
    String rewrite(String line) throws IOException;
}
