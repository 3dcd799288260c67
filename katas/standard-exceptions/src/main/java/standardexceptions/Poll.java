package standardexceptions;

import java.util.HashMap;
import java.util.Map;

/** A question with numbered options, counted from 0. A poll is open until it is closed. */
public final class Poll {
    private final String question;
    private final boolean secret;
    private final int[] votes;
    private final Map<String, Integer> choices = new HashMap<>();
    private boolean closed;

    /** Opens a poll. The question must not be null or blank, and there must be at least two options. */
    public Poll(String question, int options, boolean secret) {
        if (question == null || question.isBlank()) {
            throw new PollException("A poll needs a question");
        }
        if (options < 2) {
            throw new RuntimeException("A poll needs at least two options, not " + options);
        }
        this.question = question;
        this.secret = secret;
        this.votes = new int[options];
    }

    /** Returns what the poll asks. */
    public String question() {
        return question;
    }

    /** Casts or changes a vote. The poll must be open, the voter not null, and the index that of an option. */
    public void vote(String voter, int index) {
        if (closed) {
            throw new PollException("The poll has closed");
        }
        if (voter == null) {
            throw new RuntimeException("A vote needs a voter");
        }
        requireOption(index);
        Integer earlier = choices.put(voter, index);
        if (earlier != null) {
            votes[earlier]--;
        }
        votes[index]++;
    }

    /** Ends the voting. Closing twice does no harm. */
    public void close() {
        closed = true;
    }

    /** Returns an option's votes. The poll must be closed, and the index that of an option. */
    public int count(int index) {
        if (!closed) {
            throw new RuntimeException("The poll is still open");
        }
        requireOption(index);
        return votes[index];
    }

    /** Returns who chose what. A secret poll never offers this, whether it is open or closed. */
    public Map<String, Integer> choices() {
        if (secret) {
            throw new PollException("A secret poll does not show who chose what");
        }
        return Map.copyOf(choices);
    }

    private void requireOption(int index) {
        if (index < 0 || index >= votes.length) {
            throw new PollException("There is no option " + index);
        }
    }
}
