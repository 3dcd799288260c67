package kata.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import kata.attempt.Stalls;
import kata.wire.Leftovers;
import kata.wire.Line;
import kata.wire.Message;

/** The worker JVM. It lives as long as its socket to the command does. */
public final class Worker {
    private final BlockingQueue<Message> requests = new LinkedBlockingQueue<>();
    private final Path home;

    private Worker(Path home) {
        this.home = home;
    }

    /** Takes the worker's own folder, which holds {@code socket} and the working folder {@code work}. */
    public static void main(String[] args) throws InterruptedException {
        new Worker(Path.of(args[0])).serve();
    }

    private void serve() throws InterruptedException {
        FutureTask<Jupiter> jupiter = new FutureTask<>(Jupiter::warmed);
        daemon("kata-junit", jupiter);
        try (Line line = new Line(SocketChannel.open(UnixDomainSocketAddress.of(home.resolve("socket"))))) {
            daemon("kata-listener", () -> listen(line));
            Set<Thread> own = new HashSet<>(Stalls.allThreads());
            Session session = new Session(jupiter, own, home.resolve("work"), reply -> send(line, reply));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> holdExit(session), "kata-exit"));
            while (true) {
                session.handle(requests.take());
            }
        } catch (IOException | UncheckedIOException commandHasGone) {
            end();
        }
    }

    private void listen(Line line) {
        try {
            while (true) {
                requests.add(line.receive());
            }
        } catch (IOException | OutOfMemoryError commandHasGone) {
            end();
        }
    }

    /** Keeps a JVM that learner code told to exit alive until its verdict is out. The command then kills it. */
    private static void holdExit(Session session) {
        if (session.exiting()) {
            while (true) {
                LockSupport.park();
            }
        }
    }

    /** Halts, so that no shutdown hook or thread of the learner's can keep the JVM alive. */
    private void end() {
        try {
            Leftovers.killProcesses(ProcessHandle.current(), String.valueOf(System.getenv(Leftovers.MARK)));
            Leftovers.delete(home);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void send(Line line, Message message) {
        try {
            line.send(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
    }
}
