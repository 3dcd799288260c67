package telldontask;

import java.time.LocalDate;

public final class Pool {
    private long swimmers;

    public Entry enter(Visitor visitor, LocalDate day) {
        return count(visitor.pay(1, day), 1);
    }

    public Entry enterGroup(Visitor visitor, int size, LocalDate day) {
        if (size <= 0) {
            throw new IllegalArgumentException();
        }
        return count(visitor.pay(size, day), size);
    }

    public long swimmers() {
        return swimmers;
    }

    private Entry count(Entry entry, int size) {
        swimmers += entry == Entry.ADMITTED ? size : 0;
        return entry;
    }
}
