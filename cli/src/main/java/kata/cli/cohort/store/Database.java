package kata.cli.cohort.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import kata.cli.system.TextFiles;
import kata.cli.system.UserError;
import org.sqlite.SQLiteConfig;

/** One connection to a cohort's file. Threads take turns on it, and other processes may use the file meanwhile. */
public final class Database implements AutoCloseable {
    /** The newest schema that this release reads. Step N of the way there is the resource {@code schema-N.sql}. */
    private static final int FORMAT = 1;
    /** "kata" in ASCII: tells a cohort's file from any other SQLite file. */
    private static final int APPLICATION_ID = 0x6B617461;

    private static final int BUSY_MILLIS = 30_000;

    private final Path file;
    private final Connection connection;
    private boolean inTransaction;

    private Database(Path file, Connection connection) {
        this.file = file;
        this.connection = connection;
    }

    /** Makes a value of the current row. */
    @FunctionalInterface
    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Opens a file that must exist. */
    public static Database open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new UserError("There is no cohort database at " + file
                    + ". Make one with kata cohort grade DIR, or name yours with --data.");
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLIS);
        config.enforceForeignKeys(true);
        try {
            // As a URI, so that a question mark in the path is not read as the start of options.
            Database database = new Database(file, config.createConnection("jdbc:sqlite:" + file.toUri()));
            try {
                database.prepare();
                return database;
            } catch (RuntimeException e) {
                database.close();
                throw e;
            }
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }

    /** Opens a file, or creates it for its owner's eyes only: it holds grades and the instructor's key. */
    public static Database openOrCreate(Path file) {
        try {
            if (!Files.exists(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } else if (!Files.exists(file)) {
                Files.createFile(file);
            }
        } catch (IOException e) {
            throw UserError.cannot("create", file, e);
        }
        return open(file);
    }

    /** Makes changes that are stored all together, and on the disk by the time this returns, or not at all. */
    public void change(Runnable changes) {
        within("BEGIN IMMEDIATE", () -> {
            changes.run();
            return true;
        });
    }

    /** Like {@link #change(Runnable)}, with a result. */
    public <T> T changeAndGet(Supplier<T> changes) {
        return within("BEGIN IMMEDIATE", changes);
    }

    /** Reads, and sees the file as it was at one moment. */
    public <T> T snapshot(Supplier<T> reads) {
        return within("BEGIN", reads);
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }

    /** Runs a statement, and returns how many rows it changed. */
    synchronized int update(String sql, Object... values) {
        try (PreparedStatement statement = bind(sql, values)) {
            statement.execute();
            return statement.getUpdateCount();
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }

    synchronized <T> List<T> query(String sql, Row<T> mapper, Object... values) {
        try (PreparedStatement statement = bind(sql, values);
                ResultSet rows = statement.executeQuery()) {
            List<T> results = new ArrayList<>();
            while (rows.next()) {
                results.add(mapper.read(rows));
            }
            return results;
        } catch (SQLException e) {
            throw failure(file, e);
        }
    }

    /** The first column of the first row. */
    Optional<String> text(String sql, Object... values) {
        return query(sql, row -> row.getString(1), values).stream().findFirst();
    }

    private synchronized <T> T within(String begin, Supplier<T> work) {
        if (inTransaction) {
            return work.get();
        }
        update(begin);
        inTransaction = true;
        try {
            T result = work.get();
            update("COMMIT");
            return result;
        } catch (RuntimeException | Error e) {
            rollBack(e);
            throw e;
        } finally {
            inTransaction = false;
        }
    }

    private void rollBack(Throwable cause) {
        try {
            update("ROLLBACK");
        } catch (UserError alreadyRolledBack) {
            cause.addSuppressed(alreadyRolledBack);
        }
    }

    private void prepare() {
        boolean empty =
                query("SELECT 1 FROM sqlite_master LIMIT 1", row -> true).isEmpty();
        if (!empty && pragma("application_id") != APPLICATION_ID) {
            throw new UserError(file + " is some other program's database. Name another file with --data.");
        }
        if (pragma("user_version") > FORMAT) {
            throw new UserError(file + " is in format " + pragma("user_version") + ", and this kata reads up to format "
                    + FORMAT + ". Upgrade kata; nothing was changed.");
        }
        if (pragma("user_version") < FORMAT) {
            // Write-ahead logging lets the server answer while a regrade writes.
            text("PRAGMA journal_mode = WAL");
            change(this::migrate);
        }
        update("PRAGMA synchronous = FULL");
        update("PRAGMA secure_delete = ON");
    }

    private void migrate() {
        for (int step = pragma("user_version") + 1; step <= FORMAT; step++) {
            for (String statement : TextFiles.resource(Database.class, "schema-" + step + ".sql")
                    .split(";\n", -1)) {
                if (!statement.isBlank()) {
                    update(statement);
                }
            }
            update("PRAGMA user_version = " + step);
        }
        update("PRAGMA application_id = " + APPLICATION_ID);
    }

    private int pragma(String name) {
        return query("PRAGMA " + name, row -> row.getInt(1)).get(0);
    }

    private PreparedStatement bind(String sql, Object... values) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    private static UserError failure(Path file, SQLException e) {
        String advice = switch (e.getErrorCode() & 0xFF) {
            case 5, 6 -> "another program has kept it locked. Close that, and try again.";
            case 8, 14 -> "it, or its folder, is read-only. Change its permissions.";
            case 11 -> "it is damaged. Restore it from a backup.";
            case 13 -> "the disk is full. Free some space and try again; what was stored is safe.";
            case 26 -> "it is not a cohort database. Name another file with --data.";
            default -> e.getMessage();
        };
        return new UserError("Cannot use " + file + ": " + advice, e);
    }
}
