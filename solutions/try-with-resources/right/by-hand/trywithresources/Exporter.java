package trywithresources;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Copies database tables to storage. */
public final class Exporter {
    private final Database database;
    private final Storage storage;

    public Exporter(Database database, Storage storage) {
        this.database = database;
        this.storage = storage;
    }

    /**
     * Writes a table's rows, in order, to a file of the table's name plus ".csv". If the query cannot be started, no
     * file is created.
     *
     * @return the number of rows
     */
    public int export(String table) throws IOException {
        Deque<Closeable> opened = new ArrayDeque<>();
        Throwable first = null;
        int count = 0;
        try {
            Database.Cursor cursor = database.query(table);
            opened.push(cursor);
            Storage.Upload upload = storage.create(table + ".csv");
            opened.push(upload);
            for (String row; (row = cursor.next()) != null; count++) {
                upload.write(row);
            }
        } catch (Throwable e) {
            first = e;
        }
        for (Closeable resource : opened) {
            try {
                resource.close();
            } catch (Throwable e) {
                if (first == null) {
                    first = e;
                } else {
                    first.addSuppressed(e);
                }
            }
        }
        if (first instanceof IOException checked) {
            throw checked;
        }
        if (first instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (first != null) {
            throw (Error) first;
        }
        return count;
    }
}
