package defensivereadobject;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Seats for one show, with the name of the guest in each. Instances are immutable. */
public final class Reservation implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int LAST_SEAT = 200;

    private final String show;
    private final int[] seats;
    private final List<String> guests;

    /**
     * Reserves seats.
     *
     * @throws IllegalArgumentException unless there is at least one seat, each is from 1 to 200, none is repeated, and
     *     there are as many guests as seats
     * @throws NullPointerException if an argument or a guest is null
     */
    public Reservation(String show, int[] seats, List<String> guests) {
        this.show = show;
        this.seats = seats.clone();
        this.guests = new ArrayList<>(guests);
        validate(this.show, this.seats, this.guests);
    }

    public String show() {
        return show;
    }

    public int[] seats() {
        return seats.clone();
    }

    public List<String> guests() {
        return List.copyOf(guests);
    }

    private static void validate(String show, int[] seats, List<String> guests) {
        Objects.requireNonNull(show, "show");
        guests.forEach(guest -> Objects.requireNonNull(guest, "guest"));
        if (seats.length == 0 || seats.length != guests.size()) {
            throw new IllegalArgumentException(seats.length + " seats for " + guests.size() + " guests");
        }
        Set<Integer> taken = new HashSet<>();
        for (int seat : seats) {
            if (seat < 1 || seat > LAST_SEAT || !taken.add(seat)) {
                throw new IllegalArgumentException("Seat " + seat + " does not exist, or is repeated");
            }
        }
    }
}
