package grader;

import abstractfactory.engine.Dungeon;
import abstractfactory.engine.Key;
import abstractfactory.engine.Lock;
import abstractfactory.engine.Smithy;
import abstractfactory.themes.Theme;
import java.util.concurrent.atomic.AtomicBoolean;
import kata.probe.Check;
import kata.probe.Grader;

class AbstractFactoryGrader extends Grader {
    @Check("built-in-themes")
    void keepsIronAndRune() {
        expect.given("dungeon = new Dungeon(Theme.IRON)", "addRoom(17), addRoom(4), retheme(Theme.RUNE), addRoom(17)");
        Dungeon dungeon = new Dungeon(Theme.IRON);
        expect.returns("The first addRoom", dungeon.addRoom(17), 0);
        expect.returns("The second addRoom", dungeon.addRoom(4), 1);
        dungeon.retheme(Theme.RUNE);
        expect.returns("The third addRoom", dungeon.addRoom(17), 2);
        keysFit(dungeon, "iron key 17", "iron key 4", "rune stone 17");
    }

    @Check("unseen-family")
    void usesAModdersLocksAndKeys() {
        expect.given("dungeon = new Dungeon(coral), with a modder's smithy", "addRoom(17), addRoom(4)");
        Smithy coral = new Modded("coral");
        Dungeon dungeon = new Dungeon(coral);
        dungeon.addRoom(17);
        dungeon.addRoom(4);
        keysFit(dungeon, "coral key 17", "coral key 4");

        expect.then("key = cutKey(0), which then wears out, so that coral locks refuse it");
        ModdedKey key = (ModdedKey) dungeon.cutKey(0);
        key.worn = true;
        expect.returns("opens(0, key)", dungeon.opens(0, key), false);
        expect.returns("opens(0, cutKey(0))", dungeon.opens(0, dungeon.cutKey(0)), true);

        expect.given("dungeon = new Dungeon(ice), whose locks open only once", "addRoom(9), addRoom(9)");
        Dungeon frozen = new Dungeon(new Ice());
        frozen.addRoom(9);
        frozen.addRoom(9);
        for (int room = 0; room < 2; room++) {
            String call = "opens(" + room + ", cutKey(" + room + "))";
            expect.returns(call, frozen.opens(room, frozen.cutKey(room)), true);
            expect.then(call);
            expect.returns("A second " + call, frozen.opens(room, frozen.cutKey(room)), false);
        }
    }

    @Check("never-mixed")
    void keepsEachRoomInItsFamily() {
        expect.given("dungeon = new Dungeon(coral)", "other = new Dungeon(amber)", "dungeon.addRoom(5)");
        Smithy coral = new Modded("coral");
        Dungeon dungeon = new Dungeon(coral);
        Dungeon other = new Dungeon(new Modded("amber"));
        dungeon.addRoom(5);
        keysFit(dungeon, "coral key 5");

        expect.then("dungeon.retheme(Theme.IRON), addRoom(5), retheme(glass), addRoom(5)");
        dungeon.retheme(Theme.IRON);
        dungeon.addRoom(5);
        dungeon.retheme(new Modded("glass"));
        dungeon.addRoom(5);
        other.addRoom(5);
        keysFit(dungeon, "coral key 5", "iron key 5", "glass key 5");
    }

    @Check("engine-alone")
    void engineNeedsNoTheme() {
        client.compilesAlone("abstractfactory.engine");
    }

    private void keysFit(Dungeon dungeon, String... labels) {
        for (int room = 0; room < labels.length; room++) {
            String cut = "dungeon.cutKey(" + room + ")";
            Key key = expect.notNull(cut, dungeon.cutKey(room));
            expect.returns(cut + ".label()", key.label(), labels[room]);
            for (int door = 0; door < labels.length; door++) {
                expect.returns("dungeon.opens(" + door + ", " + cut + ")", dungeon.opens(door, key), door == room);
            }
        }
    }

    private static final class ModdedKey implements Key {
        private final String label;
        private boolean worn;

        ModdedKey(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** Its locks have state, so each room must get one lock and keep it. */
    private static final class Ice implements Smithy {
        @Override
        public Lock newLock(int code) {
            AtomicBoolean used = new AtomicBoolean();
            return key -> !used.getAndSet(true);
        }

        @Override
        public Key newKey(int code) {
            return new ModdedKey("ice key " + code);
        }
    }

    private record Modded(String name) implements Smithy {
        @Override
        public Lock newLock(int code) {
            return key -> key instanceof ModdedKey own && !own.worn && own.label.equals(name + " key " + code);
        }

        @Override
        public Key newKey(int code) {
            return new ModdedKey(name + " key " + code);
        }
    }
}
