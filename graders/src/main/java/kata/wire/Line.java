package kata.wire;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;

/**
 * Carries messages over a socket of their own, apart from anything that learner code can print to. One thread may
 * receive while others send.
 */
public final class Line implements Closeable {
    /** Above the largest allowed kata, so that a corrupt length cannot exhaust the receiver's memory. */
    private static final int MAX_MESSAGE_BYTES = 64 << 20;

    private final ByteChannel channel;

    public Line(ByteChannel channel) {
        this.channel = channel;
    }

    public synchronized void send(Message message) throws IOException {
        ByteBuffer frame = ByteBuffer.wrap(new Encoder().bytes(encode(message)).toBytes());
        while (frame.hasRemaining()) {
            channel.write(frame);
        }
    }

    /** Waits for the next message, and throws {@link EOFException} once the other end has gone. */
    public Message receive() throws IOException {
        int length = read(4).getInt(0);
        if (length < 0 || length > MAX_MESSAGE_BYTES) {
            throw new IOException("a message claims to have " + length + " bytes");
        }
        try {
            return decode(new Decoder(read(length).array()));
        } catch (IllegalArgumentException e) {
            throw new IOException("a message is damaged", e);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer) < 0) {
                throw new EOFException();
            }
        }
        return buffer;
    }

    private static byte[] encode(Message message) {
        Encoder out = new Encoder();
        if (message instanceof Message.Load load) {
            out.text("load").bytes(load.bundle()).list(load.sources(), Encoder::source);
        } else if (message instanceof Message.Loaded loaded) {
            out.text("loaded").list(loaded.problems(), Line::encode).texts(loaded.haltSites());
        } else if (message instanceof Message.Run run) {
            out.text("run").text(run.check()).number(run.limitMillis());
        } else if (message instanceof Message.Printed printed) {
            out.text("printed").text(printed.text());
        } else if (message instanceof Message.Outcome outcome) {
            out.text("outcome")
                    .text(outcome.ending().name())
                    .text(outcome.evidence())
                    .text(outcome.health().name());
        } else if (message instanceof Message.Fault fault) {
            out.text("fault").text(fault.reason());
        }
        return out.toBytes();
    }

    private static void encode(Encoder out, Problem problem) {
        out.text(problem.file()).number(problem.line()).number(problem.column());
        out.text(problem.message()).text(problem.sourceLine());
    }

    private static Message decode(Decoder in) {
        String kind = in.text();
        return switch (kind) {
            case "load" -> new Message.Load(in.bytes(), in.list(Decoder::source));
            case "loaded" ->
                new Message.Loaded(
                        in.list(p -> new Problem(p.text(), p.number(), p.number(), p.text(), p.text())), in.texts());
            case "run" -> new Message.Run(in.text(), in.number());
            case "printed" -> new Message.Printed(in.text());
            case "outcome" ->
                new Message.Outcome(Message.Ending.valueOf(in.text()), in.text(), Message.Health.valueOf(in.text()));
            case "fault" -> new Message.Fault(in.text());
            default -> throw new IllegalArgumentException("unknown kind of message");
        };
    }
}
