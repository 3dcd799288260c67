package grader;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.lang.model.element.ExecutableElement;
import kata.probe.Action;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import org.junit.jupiter.api.AfterEach;
import subprocessoutput.Tools;

class SubprocessOutputGrader extends Grader {
    private static final int PIPE_SIZE = 4096;
    private static final int CALLS = 8;
    private static final int SLOW_TOOLS = 5;
    private static final String PAGES = "Größe: 12 €\r\n".repeat(1200);
    private static final String WARNINGS = "warning: bad glyph “é”\n".repeat(700);

    private final List<Tool> tools = new ArrayList<>();
    private final Tool tool = newTool();

    @AfterEach
    void endTheTools() {
        tools.forEach(Tool::destroy);
    }

    @Check("collects")
    void returnsEverythingThatWasWritten() {
        for (boolean output : new boolean[] {true, false}) {
            Tool brief = newTool();
            Gate reading = threads.gate("read() on the tool's " + (output ? "output" : "errors"));
            (output ? brief.out : brief.err).beforeRead = reading::pass;
            brief.out.most = 3;
            brief.err.most = 3;
            expect.given("a tool writes a little to both streams, and exits with 3", "each read gets a few bytes");
            brief.start(3, () -> {
                brief.out.write("12 €\r\n\nno end of line");
                brief.err.write("bad “é”\n");
            });
            var a = finish(brief);
            a.mustWait("one of the streams has not been read to its end");
            reading.open();
            hasResult(a, brief, 3, "12 €\r\n\nno end of line", "bad “é”\n");
        }

        expect.given("a tool exits with 0, but reading its error stream throws IOException");
        tool.err.broken = true;
        tool.start(0, () -> {});
        var a = finish(tool);
        expect.that(a.failure().orElse(null) instanceof IOException, a + " should have thrown IOException.");
    }

    @Check("long-output")
    void drainsTheOutput() {
        expect.given("a tool writes 20 kB to its standard output, and exits");
        tool.start(0, () -> tool.out.write(PAGES));
        hasResult(finish(tool), tool, 0, PAGES, "");
    }

    @Check("both-streams")
    void drainsBothAtOnce() {
        expect.given("a tool writes some 20 kB of errors, then as much output, and then as many errors again");
        tool.start(1, () -> {
            tool.err.write(WARNINGS);
            tool.out.write(PAGES);
            tool.err.write(WARNINGS);
        });
        hasResult(finish(tool), tool, 1, PAGES, WARNINGS + WARNINGS);
    }

    @Check("closes-input")
    void endsTheToolsInput() {
        expect.given("a tool reads its standard input to the end, writes \"done\", and exits");
        tool.start(0, () -> {
            tool.waitsFor = "for its standard input to end";
            tool.inputClosed.await();
            tool.waitsFor = "";
            tool.out.write("done");
        });
        hasResult(finish(tool), tool, 0, "done", "");
    }

    @Check("interruptible")
    void destroysTheToolWhenInterrupted() {
        expect.given("a tool runs for a long time, and writes nothing");
        tool.start(0, () -> new CountDownLatch(1).await());
        var a = finish(tool);
        a.mustWait("the tool is still running");
        a.interrupt();
        expect.that(
                a.failure().orElse(null) instanceof InterruptedException,
                a + " should have thrown InterruptedException.");
        expect.that(!tool.isAlive(), "The tool is still running: nothing has destroyed it.");
    }

    @Check("many-calls")
    void callsNeitherQueueNorLeaveThreads() {
        // The size of the common pool depends on the machine, so no run can be relied on to show this.
        if (syntax.calls("java.util.concurrent.ForkJoinPool", "managedBlock").isEmpty()) {
            String complaint = "These lines use the JVM's common pool, all of whose threads slow tools can block:";
            syntax.forbid(
                    syntax.calls("java.util.concurrent.CompletableFuture", "supplyAsync", "runAsync").stream()
                            .filter(call -> call.element().orElse(null) instanceof ExecutableElement method
                                    && method.getParameters().size() == 1)
                            .toList(),
                    complaint);
            syntax.forbid(syntax.calls("java.util.concurrent.ForkJoinPool", "commonPool"), complaint);
        }

        List<Thread> before = threads.others();
        for (int i = 0; i < CALLS; i++) {
            expect.given();
            Tool quick = newTool();
            quick.start(0, () -> {});
            finish(quick).result();
        }
        expect.given("finish(process) is called " + CALLS + " times, one call after another");
        long left = threads.others().stream()
                .filter(thread -> !before.contains(thread))
                .count();
        expect.that(left < CALLS, left + " threads are still alive, although every call has returned.");

        for (int i = 0; i < SLOW_TOOLS; i++) {
            Tool slow = newTool();
            slow.start(0, () -> new CountDownLatch(1).await());
            threads.call("Caller " + (i + 1), "finish(slowTool)", () -> Tools.finish(slow));
        }
        expect.given(SLOW_TOOLS + " calls are waiting for slow tools", "another tool writes \"done\", and exits");
        tool.start(0, () -> tool.out.write("done"));
        hasResult(finish(tool), tool, 0, "done", "");
    }

    private Tool newTool() {
        Tool made = new Tool();
        tools.add(made);
        return made;
    }

    private Actor<Tools.Result> finish(Tool process) {
        return threads.call("A", "finish(process)", () -> Tools.finish(process));
    }

    private void hasResult(Actor<Tools.Result> actor, Tool process, int exitCode, String output, String errors) {
        if (!actor.isDone() && !process.waitsFor.isEmpty()) {
            expect.then("the tool waits " + process.waitsFor);
        }
        var result = expect.notNull(actor.toString(), actor.result());
        expect.returns("result.exitCode()", result.exitCode(), exitCode);
        hasText("result.output()", result.output(), output);
        hasText("result.errors()", result.errors(), errors);
    }

    private void hasText(String call, String actual, String written) {
        if (written.length() < 40) {
            expect.returns(call, actual, written);
        } else {
            expect.is("The length of " + call, expect.notNull(call, actual).length(), written.length());
            expect.that(actual.equals(written), call + " is not the text that the tool wrote.");
        }
    }

    /** A process that is played by a thread. */
    private final class Tool extends Process {
        final Pipe out = new Pipe(this, "standard output");
        final Pipe err = new Pipe(this, "standard error");
        final CountDownLatch inputClosed = new CountDownLatch(1);
        volatile String waitsFor = "";

        private final CountDownLatch exited = new CountDownLatch(1);
        private volatile int exitCode = 143;
        private volatile Thread thread;

        void start(int code, Action script) {
            thread = new Thread(
                    () -> {
                        if (expect.attempt(script).isEmpty()) {
                            exitCode = code;
                        }
                        exit();
                    },
                    "the tool");
            thread.setDaemon(true);
            thread.start();
            threads.settle();
        }

        @Override
        public OutputStream getOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    inputClosed.countDown();
                }
            };
        }

        @Override
        public InputStream getInputStream() {
            return out;
        }

        @Override
        public InputStream getErrorStream() {
            return err;
        }

        @Override
        public int waitFor() throws InterruptedException {
            exited.await();
            return exitCode;
        }

        @Override
        public boolean waitFor(long timeout, TimeUnit unit) throws InterruptedException {
            return exited.await(timeout, unit);
        }

        @Override
        public int exitValue() {
            if (exited.getCount() > 0) {
                throw new IllegalThreadStateException("process hasn't exited");
            }
            return exitCode;
        }

        @Override
        public void destroy() {
            if (thread != null) {
                thread.interrupt();
            }
            exit();
        }

        private void exit() {
            exited.countDown();
            out.end();
            err.end();
        }
    }

    /** A pipe of limited size. As with a real one, a blocked read ignores interrupts. */
    private static final class Pipe extends InputStream {
        volatile Runnable beforeRead = () -> {};
        volatile int most = PIPE_SIZE;
        volatile boolean broken;

        private final Deque<Byte> bytes = new ArrayDeque<>();
        private final Tool writer;
        private final String name;
        private boolean ended;
        private boolean closed;

        Pipe(Tool writer, String name) {
            this.writer = writer;
            this.name = name;
        }

        synchronized void write(String text) throws InterruptedException, IOException {
            for (byte next : text.getBytes(StandardCharsets.UTF_8)) {
                while (bytes.size() == PIPE_SIZE && !closed) {
                    writer.waitsFor = "to write: the pipe of its " + name + " is full";
                    notifyAll();
                    wait();
                    writer.waitsFor = "";
                }
                if (closed) {
                    throw new IOException("Broken pipe");
                }
                bytes.add(next);
            }
            notifyAll();
        }

        synchronized void end() {
            ended = true;
            notifyAll();
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            beforeRead.run();
            return length == 0 ? 0 : take(target, offset, Math.min(length, most));
        }

        @Override
        public synchronized int available() {
            return bytes.size();
        }

        @Override
        public synchronized void close() {
            closed = true;
            notifyAll();
        }

        private synchronized int take(byte[] target, int offset, int length) throws IOException {
            boolean interrupted = false;
            while (bytes.isEmpty() && !ended && !closed) {
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            if (closed || broken) {
                throw new IOException(closed ? "Stream closed" : "Input/output error");
            }
            int count = Math.min(length, bytes.size());
            for (int i = 0; i < count; i++) {
                target[offset + i] = bytes.remove();
            }
            if (bytes.isEmpty() || count > 1) { // Waking the tool for every single byte would be slow.
                notifyAll();
            }
            return count == 0 ? -1 : count;
        }
    }
}
