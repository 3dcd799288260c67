package kata.cli.live;

import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import kata.cli.system.UserError;
import kata.cli.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Sends a joined workspace's news by itself, on a thread of its own. It never fails a command and never holds one up
 * for long: what is not confirmed in time goes on waiting, and {@code kata status} says so.
 */
public final class Sharing {
    /** Leaves room for the JVM's own exit within the half second that a dead server may cost. */
    private static final long BRIEF_MILLIS = 330;

    private static final long PATIENT_MILLIS = 20_000;
    private static final long RETRY_SECONDS = 15;

    private final Path dataFolder;
    private final Semaphore wanted = new Semaphore(0);
    private volatile @Nullable Workspace watched;
    private @Nullable Thread sender;

    public Sharing(Path dataFolder) {
        this.dataFolder = dataFolder;
    }

    /** Loads what HTTPS needs while a check runs, without touching the network. */
    public void prepare(Workspace workspace) {
        if (membership(workspace)
                .filter(membership -> membership.url().startsWith("https"))
                .isPresent()) {
            daemon(Sharing::loadTls);
        }
    }

    /** For a command that is about to end. */
    public void sendBriefly(Workspace workspace) throws InterruptedException {
        if (membership(workspace).isPresent()) {
            briefly(() -> send(workspace, BRIEF_MILLIS));
        }
    }

    /** For a command that is about to use the assignments. If the server is slow, the last ones stand. */
    public void refreshBriefly(Workspace workspace) throws InterruptedException {
        Optional<Membership> membership = membership(workspace);
        if (membership.isPresent()) {
            briefly(() -> membership.get().refresh(BRIEF_MILLIS));
        }
    }

    /** For a command that goes on: returns at once, and keeps trying. */
    public synchronized void sendSoon(Workspace workspace) {
        watched = workspace;
        wanted.release();
        if (sender == null) {
            sender = daemon(this::keepSending);
        }
    }

    private void keepSending() {
        try {
            boolean failed = false;
            while (true) {
                boolean asked = wanted.tryAcquire(RETRY_SECONDS, TimeUnit.SECONDS);
                wanted.drainPermits();
                Workspace workspace = watched;
                if (workspace != null && (asked || failed)) {
                    failed = !send(workspace, PATIENT_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns whether nothing is left to send. The membership is read each time, so that leaving takes effect at once. */
    private boolean send(Workspace workspace, long millis) {
        try {
            membership(workspace).ifPresent(membership -> membership.sync(millis));
            return true;
        } catch (UserError | IllegalArgumentException keptForLater) {
            return false;
        }
    }

    private Optional<Membership> membership(Workspace workspace) {
        try {
            return Membership.of(workspace, dataFolder);
        } catch (UserError saidByStatusAndSync) {
            return Optional.empty();
        }
    }

    private static void briefly(Runnable task) throws InterruptedException {
        // The extra time lets a timed-out socket close: a thread still inside one would delay the JVM's exit.
        daemon(task).join(BRIEF_MILLIS + 70);
    }

    private static void loadTls() {
        try {
            SSLContext.getDefault().createSSLEngine();
        } catch (NoSuchAlgorithmException noTls) {
            // kata sync says so, when the connection fails for the same reason.
        }
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "kata-sharing");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
