package abstractfactory.engine;

import java.util.ArrayList;
import java.util.List;

/** Locked rooms, numbered from 0. */
public final class Dungeon {
    private record Room(Lock lock, int code, Smithy maker) {}

    private final List<Room> rooms = new ArrayList<>();
    private Smithy smithy;

    public Dungeon(Smithy smithy) {
        this.smithy = smithy;
    }

    /** Changes the theme of the rooms that are added from now on. */
    public void retheme(Smithy next) {
        smithy = next;
    }

    /** Adds a room with a new lock of this code, and returns the room's number. */
    public int addRoom(int code) {
        rooms.add(new Room(smithy.newLock(code), code, smithy));
        return rooms.size() - 1;
    }

    /** Makes another key that opens this room. Keys can wear out or be lost, so each call makes a new one. */
    public Key cutKey(int number) {
        Room room = rooms.get(number);
        return room.maker().newKey(room.code());
    }

    /** Returns whether the key opens this room's lock. */
    public boolean opens(int number, Key key) {
        return rooms.get(number).lock().opensWith(key);
    }
}
