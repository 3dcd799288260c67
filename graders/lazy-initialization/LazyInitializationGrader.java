package grader;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import kata.probe.Sharing;
import lazyinitialization.Geocoder;
import lazyinitialization.StreetIndex;

class LazyInitializationGrader extends Grader {
    private final Sharing sharing = new Sharing(syntax);
    private final AtomicInteger loads = new AtomicInteger();
    private final AtomicInteger preparations = new AtomicInteger();

    @Check("lazy")
    void loadsOnFirstUse() {
        Gate searching = threads.gate("index.search()");
        expect.given("north = new Geocoder(loader)");
        Geocoder north = new Geocoder(() -> index("north", () -> {}, searching::pass));
        expect.is("The number of loads", loads.get(), 0);
        var a = threads.call("A", "north.locate(\"Quay 1\")", () -> north.locate("Quay 1"));
        var b = threads.call("B", "north.locate(\"Quay 2\")", () -> north.locate("Quay 2"));
        expect.returns(b.toString(), b.result(), "north/Quay 2");
        searching.open();
        expect.returns(a.toString(), a.result(), "north/Quay 1");
        wasBuiltOnce();

        expect.then("south = new Geocoder(anotherLoader)");
        Geocoder south = new Geocoder(() -> index("south", () -> {}, () -> {}));
        var c = threads.call("C", "south.locate(\"Quay 3\")", () -> south.locate("Quay 3"));
        expect.returns(c.toString(), c.result(), "south/Quay 3");
    }

    @Check("loads-once")
    void overlappingCallsShareOneLoad() {
        Gate loading = threads.gate("loader.get()");
        overlap(loading, new Geocoder(() -> {
            loading.pass();
            return index("north", () -> {}, () -> {});
        }));
    }

    @Check("only-when-ready")
    void nobodySearchesAnUnpreparedIndex() {
        Gate preparing = threads.gate("index.prepare()");
        overlap(preparing, new Geocoder(() -> index("north", preparing::pass, () -> {})));
    }

    @Check("retries")
    void startsAfreshAfterAFailure() {
        for (String failing : List.of("loader.get()", "index.prepare()")) {
            Gate slow = threads.gate(failing);
            RuntimeException error = new IllegalStateException("disk error");
            AtomicBoolean failed = new AtomicBoolean();
            Runnable failOnce = () -> {
                if (!failed.getAndSet(true)) {
                    slow.pass();
                    throw error;
                }
            };
            loads.set(0);
            expect.given(failing + " throws the first time, and works from then on");
            Supplier<StreetIndex> loader = () -> {
                StreetIndex index = index("north", failOnce, () -> {});
                if (failing.equals("loader.get()")) {
                    failOnce.run();
                }
                return index;
            };
            Geocoder geocoder = expect.succeeds("new Geocoder(loader)", () -> new Geocoder(loader));
            var a = locate("A", geocoder);
            var b = locate("B", geocoder);
            slow.open(failing + " throws");
            expect.that(error.equals(a.failure().orElse(null)), a + " should have passed on that exception.");
            // A caller that was already waiting may share the failure.
            if (b.failure().isEmpty()) {
                isFound(b);
            }
            isFound(locate("C", geocoder));
            expect.is("The number of calls to the loader", loads.get(), 2);
        }
    }

    @Check("safely-published")
    void sharesItsFieldsSafely() {
        sharing.safe("lazyinitialization.Geocoder");
    }

    private void overlap(Gate gate, Geocoder geocoder) {
        var a = locate("A", geocoder);
        var b = locate("B", geocoder);
        gate.open();
        isFound(b);
        isFound(a);
        wasBuiltOnce();
    }

    private void isFound(Actor<String> actor) {
        expect.that(!"no such street".equals(actor.result()), actor + " searched an index that was not prepared.");
        expect.returns(actor.toString(), actor.result(), "north/Quay 1");
    }

    private void wasBuiltOnce() {
        expect.is("The number of loads", loads.get(), 1);
        expect.is("The number of calls to prepare()", preparations.get(), 1);
    }

    private Actor<String> locate(String actor, Geocoder geocoder) {
        return threads.call(actor, "locate(\"Quay 1\")", () -> geocoder.locate("Quay 1"));
    }

    private StreetIndex index(String region, Runnable whilePreparing, Runnable whileSearching) {
        loads.incrementAndGet();
        return new StreetIndex() {
            private volatile boolean prepared;

            @Override
            public void prepare() {
                preparations.incrementAndGet();
                whilePreparing.run();
                prepared = true;
            }

            @Override
            public String search(String address) {
                whileSearching.run();
                return prepared ? region + "/" + address : "no such street";
            }
        };
    }
}
