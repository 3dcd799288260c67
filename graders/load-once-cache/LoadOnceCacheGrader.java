package grader;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import kata.probe.Sharing;
import loadoncecache.LoadingCache;

class LoadOnceCacheGrader extends Grader {
    private final Sharing sharing = new Sharing(syntax);
    private final AtomicInteger loads = new AtomicInteger();

    /** A key whose hash code is that of all others, and which can pause a thread that asks for it. */
    private record Tenant(String name, Runnable whenHashed) {
        Tenant(String name) {
            this(name, () -> {});
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Tenant tenant && name.equals(tenant.name);
        }

        @Override
        public int hashCode() {
            whenHashed.run();
            return 7;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    @Check("remembers")
    void loadsEachKeyOnce() {
        var cache = new LoadingCache<Tenant, String>(this::load);
        gets(get("A", cache, "bakery"), "bakery, load 1");
        gets(get("A", cache, "florist"), "florist, load 2");
        gets(get("B", cache, "bakery"), "bakery, load 1");
        expect.then("the next call goes to a new cache");
        gets(get("B", new LoadingCache<Tenant, String>(this::load), "bakery"), "bakery, load 3");
    }

    @Check("shares-a-load")
    void overlappingCallersWaitForOneLoad() {
        Gate loading = threads.gate("loader.load()");
        var cache = new LoadingCache<Tenant, String>(tenant -> {
            loading.pass();
            return load(tenant);
        });
        var callers = List.of(get("A", cache, "bakery"), get("B", cache, "bakery"), get("C", cache, "bakery"));
        loading.open();
        callers.forEach(Actor::result);
        expect.is("The number of loads", loads.get(), 1);
        callers.forEach(caller -> gets(caller, "bakery, load 1"));
    }

    /** Lets B overtake A at each of A's first visits to a map in turn. */
    @Check("claims-atomically")
    void noGapBetweenLookingAndClaiming() {
        for (int visit = 1; visit <= 5; visit++) {
            overtake(visit, false);
            overtake(visit, true);
        }
        expect.given();
        sharing.safe("loadoncecache.LoadingCache");
        sharing.testsBeforeWaiting();
    }

    @Check("keys-are-independent")
    void otherKeysProceedDuringALoad() {
        Gate loading = threads.gate("loader.load(bakery)", 2);
        var cache = new LoadingCache<Tenant, String>(tenant -> {
            if (tenant.name().equals("bakery")) {
                loading.pass();
            }
            return load(tenant);
        });
        expect.given("the keys bakery and florist are not equal, but have the same hash code");
        get("A", cache, "bakery");
        get("B", cache, "bakery");
        gets(get("C", cache, "florist"), "florist, load 1");
        gets(get("D", cache, "florist"), "florist, load 1");
    }

    @Check("forgets-failures")
    void aFailureIsPassedOnAndForgotten() {
        for (Exception failure : List.of(new IOException("no connection"), new IllegalStateException("bad row"))) {
            loads.set(0);
            Gate loading = threads.gate("loader.load()");
            AtomicBoolean failed = new AtomicBoolean();
            var cache = new LoadingCache<Tenant, String>(tenant -> {
                if (failed.getAndSet(true)) {
                    return load(tenant);
                }
                loading.pass();
                if (failure instanceof IOException checked) {
                    throw checked;
                }
                throw (RuntimeException) failure;
            });
            expect.given("the first load ends by throwing " + expect.describe(failure) + "; later ones succeed");
            var a = get("A", cache, "bakery");
            var b = get("B", cache, "bakery");
            loading.open("loader.load() throws");
            expect.that(failure.equals(a.failure().orElse(null)), a + " should have thrown the loader's exception.");
            if (b.failure().isPresent()) {
                expect.that(failure.equals(b.failure().get()), b + " threw another exception than the loader's.");
            } else {
                gets(b, "bakery, load 1");
            }
            var c = get("C", cache, "bakery");
            expect.that(c.failure().isEmpty(), c + " came after the failed load, and should have got a fresh value.");
            gets(c, "bakery, load 1");
        }
        retriesOneAtATime();
    }

    private void overtake(int visit, boolean slowLoad) {
        loads.set(0);
        Gate loading = threads.gate("loader.load()", slowLoad ? 1 : 0);
        var cache = new LoadingCache<Tenant, String>(tenant -> {
            loading.pass();
            return load(tenant);
        });
        Gate hashing = threads.gate("key.hashCode()");
        AtomicInteger visitsLeft = new AtomicInteger(visit);
        Tenant key = new Tenant("bakery", () -> {
            if (visitsLeft.decrementAndGet() == 0) {
                hashing.pass();
            }
        });
        expect.given("A happens to lose the processor as it starts its map operation number " + visit);
        var a = threads.call("A", "get(bakery)", () -> cache.get(key));
        var b = get("B", cache, "bakery");
        hashing.open();
        loading.open();
        a.result();
        b.result();
        expect.is("The number of loads", loads.get(), 1);
    }

    /** Waiters that try again are overlapping callers like any others, and so is one that arrives just then. */
    private void retriesOneAtATime() {
        Gate failing = threads.gate("the first load");
        Gate retrying = threads.gate("a later load", 3);
        AtomicBoolean failed = new AtomicBoolean();
        var cache = new LoadingCache<Tenant, String>(tenant -> {
            if (!failed.getAndSet(true)) {
                failing.pass();
                throw new IOException("no connection");
            }
            retrying.pass();
            return load(tenant);
        });
        expect.given("the first load ends by throwing IOException; later ones are slow");
        get("A", cache, "bakery");
        get("B", cache, "bakery");
        failing.open("the first load throws");
        get("C", cache, "bakery");
        expect.is("The number of loads of bakery in progress", retrying.paused(), 1);
    }

    private String load(Tenant tenant) {
        return tenant.name() + ", load " + loads.incrementAndGet();
    }

    private Actor<String> get(String actor, LoadingCache<Tenant, String> cache, String name) {
        return threads.call(actor, "get(" + name + ")", () -> cache.get(new Tenant(name)));
    }

    private void gets(Actor<String> actor, String value) {
        expect.returns(actor.toString(), actor.result(), value);
    }
}
