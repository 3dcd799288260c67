package kata.cli.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeoutException;
import kata.cli.system.ToolFault;
import kata.cli.system.UserError;
import kata.wire.Leftovers;
import kata.wire.Line;
import kata.wire.Message;
import org.jspecify.annotations.Nullable;

/** One worker JVM, and the socket to it. */
final class WorkerProcess {
    /** A socket's path must fit in about 100 bytes. */
    private static final int LONGEST_TEMPORARY_FOLDER = 64;

    private static final int KEPT_CONSOLE_BYTES = 2_000;

    private final Path home;
    private final Process process;
    private final ServerSocketChannel server;
    private final CountDownLatch connected = new CountDownLatch(1);
    /** An empty entry says that the worker has gone. The bound keeps a worker that babbles from filling this JVM. */
    private final BlockingQueue<Optional<Message>> replies = new LinkedBlockingQueue<>(64);

    private final Thread listener = new Thread(new Listener(), "kata-worker-socket");
    private volatile @Nullable Line line;
    private volatile String console = "";
    private int runs;

    private WorkerProcess(Path home, Process process, ServerSocketChannel server) {
        this.home = home;
        this.process = process;
        this.server = server;
    }

    static WorkerProcess start(WorkerCommand command) {
        command.installation().requireCompiler();
        Path home = newHome();
        try {
            Files.createDirectory(home.resolve("work"));
            ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
            try {
                server.bind(UnixDomainSocketAddress.of(home.resolve("socket")));
                WorkerProcess worker =
                        new WorkerProcess(home, command.builder(home).start(), server);
                worker.attend();
                return worker;
            } catch (IOException e) {
                server.close();
                throw e;
            }
        } catch (IOException e) {
            Leftovers.delete(home);
            throw new ToolFault(
                    "The worker JVM could not be started: " + e.getMessage() + ". To look into it: kata doctor", e);
        }
    }

    /** Sends a request. If the worker has gone, the next {@link #receive} says so. */
    void send(Message request, long waitMillis) throws InterruptedException, TimeoutException {
        if (!connected.await(waitMillis, MILLISECONDS)) {
            throw new TimeoutException();
        }
        Line open = line;
        try {
            if (open != null) {
                open.send(request);
            }
        } catch (IOException gone) {
            process.destroyForcibly();
        }
    }

    /** The next reply, or nothing when the worker has gone. */
    Optional<Message> receive(long waitMillis) throws InterruptedException, TimeoutException {
        Optional<Message> reply = replies.poll(waitMillis, MILLISECONDS);
        if (reply == null) {
            throw new TimeoutException();
        }
        return reply;
    }

    /** The start of what the JVM itself printed, which explains a worker that did not start. */
    String console() {
        return console;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Counts a run, and returns how many there have been. */
    int countRun() {
        return ++runs;
    }

    /** Ends the worker. Looking for processes that it started takes time, so the caller says whether any can exist. */
    void kill(boolean mayHaveChildren) {
        if (mayHaveChildren) {
            Leftovers.killProcesses(process.toHandle(), String.valueOf(home.getFileName()));
        }
        process.destroyForcibly();
        listener.interrupt();
        try {
            process.waitFor(2_000, MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Leftovers.delete(home);
    }

    private void attend() throws IOException {
        process.getOutputStream().close();
        for (Thread thread : new Thread[] {listener, new Thread(new ConsoleReader(), "kata-worker-console")}) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static Path newHome() {
        String temporary = System.getProperty("java.io.tmpdir");
        boolean posix = File.separatorChar == '/';
        Path parent =
                Path.of(posix && temporary.getBytes(UTF_8).length > LONGEST_TEMPORARY_FOLDER ? "/tmp" : temporary);
        // Files.createTempDirectory would first seed a SecureRandom. Creating fails if the name is taken, which is all
        // the safety that a private folder needs.
        Path home = parent.toAbsolutePath()
                .resolve("kata-" + Long.toString(ProcessHandle.current().pid(), 36) + "-"
                        + Long.toString(System.nanoTime(), 36));
        try {
            return posix
                    ? Files.createDirectory(
                            home, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                    : Files.createDirectory(home);
        } catch (IOException e) {
            throw UserError.cannot("write to the temporary folder", parent, e);
        }
    }

    private final class Listener implements Runnable {
        @Override
        public void run() {
            try {
                listen();
                replies.put(Optional.empty());
            } catch (InterruptedException killed) {
                replies.clear();
                replies.add(Optional.empty());
                Thread.currentThread().interrupt();
            }
        }

        private void listen() throws InterruptedException {
            try (Line open = accept()) {
                line = open;
                connected.countDown();
                while (true) {
                    replies.put(Optional.of(open.receive()));
                }
            } catch (IOException gone) {
                connected.countDown();
            }
        }

        /** Takes the worker's connection, made before any learner code runs, and no other. */
        private Line accept() throws IOException {
            try (server) {
                return new Line(server.accept());
            }
        }
    }

    /** Drains what goes to the real standard output. It is never taken for a result. */
    private final class ConsoleReader implements Runnable {
        @Override
        public void run() {
            try (server;
                    InputStream in = process.getInputStream()) {
                console = new String(in.readNBytes(KEPT_CONSOLE_BYTES), UTF_8);
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException gone) {
                process.destroyForcibly();
            }
        }
    }
}
