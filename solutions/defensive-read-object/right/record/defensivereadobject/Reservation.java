package defensivereadobject;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

public record Reservation(String show, int[] seats, List<String> guests) implements Serializable {
    private static final long serialVersionUID = 1L;

    public Reservation {
        Objects.requireNonNull(show);
        seats = seats.clone();
        guests = List.of(guests.toArray(new String[0]));
        long good = Arrays.stream(seats)
                .filter(seat -> seat >= 1 && seat <= 200)
                .distinct()
                .count();
        if (good == 0 || good != seats.length || good != guests.size()) {
            throw new IllegalArgumentException();
        }
    }

    @Override
    public int[] seats() {
        return seats.clone();
    }
}
