package abstractfactory.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

public class Dungeon {
    private final List<Lock> locks = new ArrayList<>();
    private final List<Supplier<Key>> cutters = new ArrayList<>();
    private Smithy current;

    public Dungeon(Smithy first) {
        current = first;
    }

    public Dungeon retheme(Smithy next) {
        current = next;
        return this;
    }

    public int addRoom(int code) {
        Smithy maker = current;
        locks.add(maker.newLock(code));
        cutters.add(() -> maker.newKey(code));
        return locks.size() - 1;
    }

    public Key cutKey(int room) {
        return cutters.get(room).get();
    }

    public boolean opens(int room, Key key) {
        return locks.get(room).opensWith(key);
    }
}
