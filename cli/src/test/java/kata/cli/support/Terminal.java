package kata.cli.support;

import java.io.IOException;
import java.util.stream.Stream;

/** A shell in a pseudo-terminal of 80 by 24, through a tmux server of its own. */
public final class Terminal implements AutoCloseable {
    private final User user;
    private final String tmux = Tools.require("tmux");
    private final String socket;

    public Terminal(User user) throws Exception {
        this.user = user.with(
                "PATH", User.RELEASE.resolve("bin") + ":" + user.environment().get("PATH"));
        this.socket = user.environment().get("TMPDIR") + "mux";
        tmux("-u", "-f", "/dev/null", "new-session", "-d", "-x", "80", "-y", "24", "env PS1='ready> ' sh");
        shows("ready>");
    }

    /** Presses keys, named as tmux names them; anything else is typed. */
    public Terminal press(String... keys) throws Exception {
        tmux(Stream.concat(Stream.of("send-keys"), Stream.of(keys)).toArray(String[]::new));
        return this;
    }

    /** Waits until the screen shows all of these, and returns it. */
    public String shows(String... parts) throws Exception {
        return Eventually.text(() -> tmux("capture-pane", "-p"), parts);
    }

    public void resize(int columns, int rows) throws Exception {
        tmux("resize-window", "-x", String.valueOf(columns), "-y", String.valueOf(rows));
    }

    public String tmux(String... args) throws IOException, InterruptedException {
        return user.run(Stream.concat(Stream.of(tmux, "-S", socket), Stream.of(args))
                        .toArray(String[]::new))
                .exits(0)
                .out();
    }

    @Override
    public void close() throws IOException, InterruptedException {
        tmux("kill-server");
    }
}
