package trywithresources;

import java.io.IOException;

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
        Database.Cursor cursor = database.query(table);
        Storage.Upload upload = storage.create(table + ".csv");
        try {
            int count = 0;
            for (String row = cursor.next(); row != null; row = cursor.next()) {
                upload.write(row);
                count++;
            }
            return count;
        } finally {
            upload.close();
            cursor.close();
        }
    }
}
