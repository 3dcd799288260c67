package kata.cli.cohort.store;

import java.time.Instant;

/** The browsers in which the instructor is signed in. Only a hash of each cookie is kept. */
public record SignIns(Database database) {
    public void add(String cookieHash, Instant now, Instant expiry) {
        database.change(() -> {
            database.update("DELETE FROM sign_in WHERE expires_at < ?", now.toString());
            database.update("INSERT INTO sign_in VALUES (?, ?)", cookieHash, expiry.toString());
        });
    }

    public boolean isValid(String cookieHash, Instant now) {
        return database.text(
                        "SELECT 1 FROM sign_in WHERE cookie_hash = ? AND expires_at > ?", cookieHash, now.toString())
                .isPresent();
    }

    public void clear() {
        database.update("DELETE FROM sign_in");
    }
}
