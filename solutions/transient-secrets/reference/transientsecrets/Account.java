package transientsecrets;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;

/** A user's account on the sync server. A new one, or one that has just been loaded, is signed out. */
public final class Account implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String user;
    private transient String password;
    private transient String header;

    public Account(String user) {
        this.user = user;
    }

    public String user() {
        return user;
    }

    /** Remembers the password for the requests to come. */
    public void signIn(String password) {
        this.password = Objects.requireNonNull(password, "password");
        byte[] credentials = (user + ":" + password).getBytes(StandardCharsets.UTF_8);
        header = "Basic " + Base64.getEncoder().encodeToString(credentials);
    }

    public boolean isSignedIn() {
        return password != null;
    }

    /** Returns the value of the Authorization header, or nothing while signed out. */
    public Optional<String> authorization() {
        return Optional.ofNullable(header);
    }
}
