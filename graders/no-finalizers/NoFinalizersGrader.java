package grader;

import java.lang.ref.Cleaner;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import kata.probe.Check;
import kata.probe.Grader;
import nofinalizers.ReportJob;
import nofinalizers.ScratchSpace;
import nofinalizers.Volume;

class NoFinalizersGrader extends Grader {
    private final Slots volume = new Slots();

    @Check("close-frees")
    void freesAtTheEndOfTheBlock() throws Exception {
        client.compiles("""
                Volume volume = null;
                try (ScratchSpace scratch = new ScratchSpace(volume)) {
                    scratch.append("Sales by region");
                }
                """);
        expect.given(
                "scratch = new ScratchSpace(volume)", "scratch.append(\"Sales \")", "scratch.append(\"by region\")");
        ScratchSpace scratch = new ScratchSpace(volume);
        scratch.append("Sales ");
        scratch.append("by region");
        expect.returns("scratch.contents()", scratch.contents(), "Sales by region");
        expect.that(!volume.taken.isEmpty(), "The text is not on the volume: no slot is reserved.");
        expect.then("scratch.close()");
        AutoCloseable.class.cast(scratch).close();
        isAllFree();
    }

    @Check("closed-for-good")
    void leavesItsOldSlotAlone() throws Exception {
        expect.given("old = new ScratchSpace(volume)", "old.append(\"a\")", "old.close()");
        ScratchSpace old = new ScratchSpace(volume);
        old.append("a");
        old.close();
        expect.then("next = new ScratchSpace(volume)");
        ScratchSpace next = new ScratchSpace(volume);
        expect.then("next.append(\"b\")");
        next.append("b");
        expect.thrown("old.append(\"c\")", IllegalStateException.class, () -> old.append("c"));
        expect.thrown("old.contents()", IllegalStateException.class, old::contents);

        expect.then("old.close(), a second time");
        int before = volume.frees;
        old.close();
        expect.that(volume.frees == before, "It freed the slot again, and that slot now belongs to next.");
        expect.returns("next.contents()", next.contents(), "b");
        next.close();

        expect.given("new ScratchSpace(volume).close()", "the closed space is garbage collected");
        Slots other = new Slots();
        new ScratchSpace(other).close();
        for (Cleaner cleaner : cleaners()) {
            drain(cleaner);
            expect.that(!other.freedLater, "The cleaner freed the slot again. By now it may belong to someone else.");
        }
    }

    @Check("job-frees")
    void rendersAndFrees() {
        ReportJob job = new ReportJob(volume);
        expect.given("render() with the sections \"Sales\" and \"Costs\"");
        expect.returns("render()", job.render(List.of(() -> "Sales", () -> "Costs")), "Sales\nCosts\n");
        expect.that(volume.reserves > 0, "The report was not assembled on the volume: no slot was reserved.");
        isAllFree();

        expect.given("render() with a second section that throws an ArithmeticException");
        Supplier<String> broken = () -> {
            throw new ArithmeticException("/ by zero");
        };
        expect.thrown("render()", ArithmeticException.class, () -> job.render(List.of(() -> "Sales", broken)));
        isAllFree();

        expect.given("render() with a section that throws an Error");
        Supplier<String> fatal = () -> {
            throw new Error("the chart library is missing");
        };
        expect.thrown("render()", Error.class, () -> job.render(List.of(fatal)));
        isAllFree();
    }

    @Check("no-finalizer")
    void leavesNothingToFinalization() {
        shape.forbid(
                shape.types().stream()
                        .flatMap(type -> shape.members(type).stream())
                        .filter(member -> member instanceof Method method
                                && method.getName().equals("finalize")
                                && method.getParameterCount() == 0)
                        .toList(),
                "This still depends on finalization:");

        expect.given("scratch = new ScratchSpace(volume), which is then dropped without being closed");
        memory.track("scratch", new ScratchSpace(volume)).append("a");
        memory.released(volume, "scratch");
    }

    private List<Cleaner> cleaners() throws Exception {
        List<Cleaner> cleaners = new ArrayList<>();
        for (Class<?> type : shape.types()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getType() == Cleaner.class && Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    if (field.get(null) instanceof Cleaner cleaner) {
                        cleaners.add(cleaner);
                    }
                }
            }
        }
        return cleaners;
    }

    /**
     * Returns when the cleaner has dealt with all that is unreachable now. What the first collection finds is queued
     * before what the second finds, so the cleaner is done once it has run the second marker and gone back to waiting.
     */
    private static void drain(Cleaner cleaner) throws Exception {
        for (int collection = 0; collection < 2; collection++) {
            CompletableFuture<Thread> marker = new CompletableFuture<>();
            cleaner.register(new Object(), () -> marker.complete(Thread.currentThread()));
            System.gc();
            Thread thread = marker.get();
            while (Set.of(Thread.State.RUNNABLE, Thread.State.BLOCKED).contains(thread.getState())) {
                Thread.onSpinWait();
            }
        }
    }

    private void isAllFree() {
        expect.that(volume.taken.isEmpty(), "The slot is still reserved, but should have been freed by now.");
    }

    /** Hands out the lowest free slot. What finalizers and cleaners free is only noted, as it depends on timing. */
    private final class Slots implements Volume {
        private final Thread owner = Thread.currentThread();
        private final Map<Integer, String> taken = new HashMap<>();
        private int reserves;
        private int frees;
        private volatile boolean freedLater;

        @Override
        public int reserve() {
            int slot = 0;
            while (taken.containsKey(slot)) {
                slot++;
            }
            taken.put(slot, "");
            reserves++;
            return slot;
        }

        @Override
        public void append(int slot, String text) {
            requireTaken("append", slot);
            taken.merge(slot, text, String::concat);
        }

        @Override
        public String read(int slot) {
            requireTaken("read", slot);
            return taken.get(slot);
        }

        @Override
        public void free(int slot) {
            if (Thread.currentThread().equals(owner)) {
                requireTaken("free", slot);
                taken.remove(slot);
                frees++;
            } else {
                freedLater = true;
            }
        }

        private void requireTaken(String method, int slot) {
            expect.that(
                    taken.containsKey(slot),
                    () -> expect.caller() + " calls volume." + method + " for slot " + slot
                            + ", which is not reserved.");
        }
    }
}
