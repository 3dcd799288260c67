package kata.probe;

import static org.assertj.core.api.Assertions.assertThat;

import kata.worker.Trial;
import org.junit.jupiter.api.Test;

class SharingTest {
    private static final String SAFE = "new kata.probe.Sharing(syntax).safe(\"shop.Till\");";
    private static final String COUNTS = "new kata.probe.Sharing(syntax).countsAtomically(\"shop.Till\");";
    private static final String FLAGS = "new kata.probe.Sharing(syntax).flagsAtomically(\"shop.Till\");";
    private static final String REPLACES = "new kata.probe.Sharing(syntax).replacesAtomically(\"shop.Till\");";
    private static final String TASKS = "new kata.probe.Sharing(syntax).tasksUpdateAtomically();";
    private static final String WAITS = "new kata.probe.Sharing(syntax).testsBeforeWaiting();";

    @Test
    void showsTheReadThatTakesNoLock() {
        Trial till = Trial.on("""
                public class Till {
                    private boolean closed;
                    public synchronized void close() { closed = true; }
                    public boolean isClosed() { return closed; }
                }""");

        assertThat(till.fails(SAFE)).contains("`closed`", "Till.java:4").doesNotContain("Till.java:3");
    }

    @Test
    void acceptsVolatileFieldsAndHelpersThatAreCalledUnderALock() {
        Trial till = Trial.on("""
                public class Till {
                    private final java.util.concurrent.locks.Lock lock = new java.util.concurrent.locks.ReentrantLock();
                    private volatile boolean closed;
                    private int sales;
                    public void close() { closed = true; }
                    public int sell() { lock.lock(); try { return next(); } finally { lock.unlock(); } }
                    private int next() { return ++sales; }
                }""");

        till.passes(SAFE + COUNTS + FLAGS);
    }

    @Test
    void acceptsAFieldThatAVolatileFlagHandsOver() {
        Trial till = Trial.on("""
                public class Till {
                    private String name;
                    private volatile boolean named;
                    public synchronized void name(String given) { if (!named) { name = given; named = true; } }
                    public String name() { return named ? name : ""; }
                }""");

        till.passes(SAFE);
    }

    @Test
    void refusesTwoLocksForOneCollection() {
        Trial till = Trial.on("""
                public class Till {
                    private final java.util.List<String> sales = new java.util.ArrayList<>();
                    public synchronized void sell(String item) { sales.add(item); }
                    public int count() { synchronized (sales) { return sales.size(); } }
                }""");

        assertThat(till.fails(SAFE)).contains("the same lock");
    }

    @Test
    void tellsTwoExplicitLocksApartUnlessOneMayBeTheOther() {
        String till = """
                import java.util.concurrent.locks.*;
                public class Till {
                    private final Lock selling = new ReentrantLock();
                    private final Lock counting = %s;
                    private int sales;
                    public void sell() { selling.lock(); try { sales++; } finally { selling.unlock(); } }
                    public int count() { this.counting.lock(); try { return sales; } finally { counting.unlock(); } }
                }""";

        assertThat(Trial.on(till.formatted("new ReentrantLock()")).fails(SAFE)).contains("the same lock");
        Trial.on(till.formatted("selling")).passes(SAFE);
        Trial.on(till.formatted("new ReentrantLock()").replace("selling.", "counting."))
                .passes(SAFE);
    }

    @Test
    void volatileDoesNotMakeTwoStepsOne() {
        Trial till = Trial.on("""
                public class Till {
                    private volatile int sales;
                    private volatile boolean closed;
                    public int sell() { return ++sales; }
                    public void close() { if (!closed) { closed = true; } }
                }""");

        till.passes(SAFE);
        assertThat(till.fails(COUNTS)).contains("`sales`", "Till.java:4");
        assertThat(till.fails(FLAGS)).contains("`closed`", "Till.java:5");
    }

    @Test
    void acceptsAQuickLookThatIsRepeatedUnderTheLock() {
        Trial till = Trial.on("""
                public class Till {
                    private volatile int stock = 9;
                    public void sell() { if (stock > 0) { synchronized (this) { if (stock > 0) { stock--; } } } }
                }""");

        till.passes(SAFE + COUNTS);
    }

    @Test
    void acceptsALockThatAHelperTakes() {
        Trial till = Trial.on("""
                public class Till {
                    private final java.util.concurrent.locks.Lock lock = new java.util.concurrent.locks.ReentrantLock();
                    private int sales;
                    public int sell() { enter(); try { return ++sales; } finally { lock.unlock(); } }
                    private void enter() { lock.lock(); }
                }""");

        till.passes(SAFE + COUNTS);
    }

    @Test
    void acceptsOneRacyReadOfALazyImmutableHolder() {
        Trial till = Trial.on("""
                public class Till {
                    private record Name(String text) {}
                    private Name name;
                    public String name() { Name seen = name; return (seen == null ? load() : seen).text(); }
                    private synchronized Name load() { if (name == null) { name = new Name("a"); } return name; }
                }""");

        till.passes(SAFE);
    }

    @Test
    void refusesACopyOnWriteWithoutALock() {
        Trial till = Trial.on("""
                public class Till {
                    private volatile String sales = "";
                    public void sell(String item) { sales = sales.concat(item); }
                }""");

        assertThat(till.fails(REPLACES)).contains("`sales`", "Till.java:3");
    }

    @Test
    void aTaskDoesNotHoldTheLockOfTheMethodThatStartsIt() {
        Trial till = Trial.on("""
                public class Till {
                    private int sales;
                    public synchronized void sell(java.util.concurrent.Executor pool) { pool.execute(() -> sales++); }
                }""");

        assertThat(till.fails(TASKS)).contains("`sales`", "Till.java:3");
    }

    @Test
    void aLocalLockGuardsOnlyTheTasksThatShareIt() {
        String till = """
                public class Till {
                    public void sell(java.util.concurrent.Executor pool) {
                        int[] sales = {0};
                        %s
                        pool.execute(() -> { %s synchronized (lock) { sales[0]++; } });
                    }
                }""";
        String lock = "Object lock = new Object();";

        Trial.on(till.formatted(lock, "")).passes(TASKS);
        assertThat(Trial.on(till.formatted("", lock)).fails(TASKS)).contains("`sales`", "Till.java:5");
    }

    @Test
    void refusesATaskThatCountsInTwoSteps() {
        String till = """
                public class Till {
                    private volatile int sales;
                    public void sell(java.util.concurrent.Executor pool) {
                        var count = new java.util.concurrent.atomic.AtomicInteger();
                        int[] slot = {0};
                        pool.execute(() -> { %s });
                    }
                }""";

        for (String split : new String[] {
            "sales = sales + 1;", "slot[0] = slot[0] + 1;", "int seen = count.get(); count.set(seen + 1);"
        }) {
            assertThat(Trial.on(till.formatted(split)).fails(TASKS)).contains("Till.java:6");
        }
        Trial.on(till.formatted("sales = 1; slot[0] = 1; count.set(1); count.incrementAndGet();"))
                .passes(TASKS);
    }

    @Test
    void aNewObjectNeedsNoLockUntilItIsShared() {
        String till = """
                public class Till {
                    private static final class Sale { String item; }
                    private Sale last = new Sale();
                    public void sell(String item) { Sale sale = new Sale(); %s }
                    public synchronized String last() { return last.item; }
                }""";

        Trial.on(till.formatted("sale.item = item; synchronized (this) { last = sale; }"))
                .passes(SAFE);
        assertThat(Trial.on(till.formatted("synchronized (this) { last = sale; } sale.item = item;"))
                        .fails(SAFE))
                .contains("`item`", "Till.java:4");
    }

    @Test
    void refusesAWaitThatWasDecidedWithoutTheLock() {
        Trial till = Trial.on("""
                public class Till {
                    private volatile boolean open;
                    public void enter() throws Exception { while (!open) { synchronized (this) { wait(); } } }
                    public synchronized void queue() throws Exception { while (!open) { wait(); } }
                }""");

        assertThat(till.fails(WAITS)).contains("Till.java:3").doesNotContain("Till.java:4");
    }
}
