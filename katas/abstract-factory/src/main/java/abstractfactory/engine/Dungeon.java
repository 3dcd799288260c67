package abstractfactory.engine;

import abstractfactory.themes.Theme;
import java.util.ArrayList;
import java.util.List;

/** Locked rooms, numbered from 0. */
public final class Dungeon {
    private record Room(Lock lock, int code, Theme theme) {}

    private final List<Room> rooms = new ArrayList<>();
    private Theme theme;

    public Dungeon(Theme theme) {
        this.theme = theme;
    }

    /** Changes the theme of the rooms that are added from now on. */
    public void retheme(Theme theme) {
        this.theme = theme;
    }

    /** Adds a room with a new lock of this code, and returns the room's number. */
    public int addRoom(int code) {
        Lock lock = switch (theme) {
            case IRON -> new Theme.IronLock(code);
            case RUNE -> new Theme.RuneLock(code);
        };
        rooms.add(new Room(lock, code, theme));
        return rooms.size() - 1;
    }

    /** Makes another key that opens this room. Keys can wear out or be lost, so each call makes a new one. */
    public Key cutKey(int number) {
        Room room = rooms.get(number);
        return switch (room.theme()) {
            case IRON -> new Theme.IronKey(room.code());
            case RUNE -> new Theme.RuneKey(room.code());
        };
    }

    /** Returns whether the key opens this room's lock. */
    public boolean opens(int number, Key key) {
        return rooms.get(number).lock().opensWith(key);
    }
}
