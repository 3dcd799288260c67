package exceptioncontrolflow;

import java.util.NoSuchElementException;
import java.util.function.Consumer;

/** Sends what has piled up in an outbox. */
public final class MailRun {
    private MailRun() {}

    /**
     * Hands each message to the sender, oldest first, until the outbox is empty. The sender may add follow-ups to the
     * outbox; they go out in the same run.
     *
     * @return how many messages were sent
     */
    public static int drain(Outbox outbox, Consumer<String> sender) {
        int sent = 0;
        try {
            while (true) {
                sender.accept(outbox.take());
                sent++;
            }
        } catch (NoSuchElementException finished) {
            return sent;
        }
    }
}
