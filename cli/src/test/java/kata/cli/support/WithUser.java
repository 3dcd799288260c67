package kata.cli.support;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The parent of tests that need one user in an empty folder. */
public abstract class WithUser {
    @TempDir
    protected Path root;

    protected User user;

    @BeforeEach
    void makeUser() throws IOException {
        user = User.in(root);
    }
}
