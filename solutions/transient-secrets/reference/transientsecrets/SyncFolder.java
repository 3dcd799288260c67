package transientsecrets;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A folder that is kept in step with the server. */
public final class SyncFolder implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Account account;
    private final String path;
    private final String pattern;
    private transient Predicate<String> filter;

    /** Syncs the files whose whole names match a regular expression, ignoring case. */
    public SyncFolder(Account account, String path, String pattern) {
        this.account = account;
        this.path = path;
        this.pattern = pattern;
        this.filter = compile(pattern);
    }

    public Account account() {
        return account;
    }

    public String path() {
        return path;
    }

    public String pattern() {
        return pattern;
    }

    /** Returns whether a file of this name is synced. */
    public boolean includes(String fileName) {
        return filter.test(fileName);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        filter = compile(pattern);
    }

    private static Predicate<String> compile(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).asMatchPredicate();
    }
}
