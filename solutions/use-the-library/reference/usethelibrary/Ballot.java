package usethelibrary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Fair draws, which can be replayed from the seed of their generator. */
public final class Ballot {
    private final Random random;

    /** Creates a ballot that takes all its randomness from this generator. */
    public Ballot(Random random) {
        this.random = random;
    }

    /**
     * Returns a winning ticket, from 0 up to but not including the number sold.
     *
     * @throws IllegalArgumentException if that number is not positive
     */
    public int ticket(int sold) {
        if (sold <= 0) {
            throw new IllegalArgumentException("No tickets to draw from: " + sold);
        }
        return random.nextInt(sold);
    }

    /** Returns a new list of the same entries, repeated ones included, in random order. The argument is not changed. */
    public List<String> order(List<String> entries) {
        List<String> order = new ArrayList<>(entries);
        Collections.shuffle(order, random);
        return order;
    }
}
