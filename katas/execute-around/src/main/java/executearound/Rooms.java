package executearound;

import java.util.Optional;

/** Who is in which room of the hotel. Any method may fail with an unchecked exception. */
public interface Rooms {
    Optional<String> guestIn(int room);

    void occupy(int room, String guest);

    void vacate(int room);
}
