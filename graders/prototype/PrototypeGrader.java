package grader;

import java.util.ArrayList;
import java.util.List;
import kata.probe.Check;
import kata.probe.Draw;
import kata.probe.Grader;
import prototype.DrumKit;
import prototype.Organ;
import prototype.Patch;
import prototype.Presets;

class PrototypeGrader extends Grader {
    private static final String CHAPEL = "organ [8, 0, 4, 0]";
    private static final String GARAGE = "drums [kick@100, snare@80]";

    @Check("built-in")
    void keepsTheBuiltInPresets() {
        expect.given("presets = new Presets()");
        Presets presets = new Presets();
        creates(presets, "chapel", CHAPEL);
        creates(presets, "garage", GARAGE);
        for (String name : List.of("polka", "Chapel", "chapel ")) {
            expect.thrown(
                    "presets.create(\"" + name + "\")", IllegalArgumentException.class, () -> presets.create(name));
        }

        expect.then("presets.create(\"chapel\") is an organ, which gets pull(1, 6)");
        as(Organ.class, presets.create("chapel")).pull(1, 6);
        expect.then("presets.create(\"garage\") is a drum kit, which gets setVolume(0, 5)");
        as(DrumKit.class, presets.create("garage")).setVolume(0, 5);
        creates(presets, "chapel", CHAPEL);
        creates(presets, "garage", GARAGE);
    }

    @Check("deep-copies")
    void copiesShareNothing() throws Exception {
        expect.given("organ = new Organ()", "organ.pull(3, 7)", "copy = organ.copy()");
        Organ organ = new Organ();
        organ.pull(3, 7);
        Organ organCopy = as(Organ.class, organ.copy());
        expect.then("organ.pull(0, 1), copy.pull(1, 2)");
        organ.pull(0, 1);
        organCopy.pull(1, 2);
        expect.returns("copy.settings()", organCopy.settings(), "organ [0, 2, 0, 7]");
        expect.returns("organ.settings()", organ.settings(), "organ [1, 0, 0, 7]");

        expect.given("kit = a DrumKit with the pads tom@100 and hat@30", "copy = kit.copy()");
        DrumKit kit = new DrumKit();
        kit.addPad("tom");
        kit.addPad("hat");
        kit.setVolume(1, 30);
        DrumKit kitCopy = as(DrumKit.class, kit.copy());
        expect.returns("copy.settings()", kitCopy.settings(), "drums [tom@100, hat@30]");
        expect.then("kit.setVolume(0, 5), copy.setVolume(1, 60), copy.addPad(\"clap\")");
        kit.setVolume(0, 5);
        kitCopy.setVolume(1, 60);
        kitCopy.addPad("clap");
        expect.returns("copy.settings()", kitCopy.settings(), "drums [tom@100, hat@60, clap@100]");
        expect.returns("kit.settings()", kit.settings(), "drums [tom@5, hat@30]");

        property.holds(60, this::changesKitsInAnyOrder);
    }

    /** Kits that share their pads until the first change must part, whichever change that is, and to whichever kit. */
    private void changesKitsInAnyOrder(Draw draw) {
        expect.given("kit0 = a DrumKit with the pad tom@100");
        List<DrumKit> kits = new ArrayList<>(List.of(new DrumKit()));
        kits.get(0).addPad("tom");
        List<List<String>> pads = new ArrayList<>();
        pads.add(new ArrayList<>(List.of("tom@100")));
        int volume = 0;
        for (int[] move : draw.list(1, 8, () -> new int[] {draw.between(0, 2), draw.between(0, 3)})) {
            int kit = move[1] % kits.size();
            if (move[0] == 0) {
                expect.then("kit" + kits.size() + " = kit" + kit + ".copy()");
                kits.add(as(DrumKit.class, kits.get(kit).copy()));
                pads.add(new ArrayList<>(pads.get(kit)));
            } else if (move[0] == 1) {
                expect.then("kit" + kit + ".addPad(\"clap\")");
                kits.get(kit).addPad("clap");
                pads.get(kit).add("clap@100");
            } else {
                expect.then("kit" + kit + ".setVolume(0, " + ++volume + ")");
                kits.get(kit).setVolume(0, volume);
                pads.get(kit).set(0, "tom@" + volume);
            }
            for (int i = 0; i < kits.size(); i++) {
                expect.returns("kit" + i + ".settings()", kits.get(i).settings(), "drums " + pads.get(i));
            }
        }
    }

    @Check("unseen-patch")
    void handsOutCopiesOfAPlugInsPatch() {
        expect.given("presets.save(\"cloud\", a plug-in's GrainPatch of density 3)");
        Presets presets = new Presets();
        presets.save("cloud", new GrainPatch(3));
        for (int density = 10; density < 13; density++) {
            creates(presets, "cloud", "grain 3");
            expect.then("a patch from presets.create(\"cloud\") is set to density " + density);
            as(GrainPatch.class, presets.create("cloud")).density = density;
        }
    }

    @Check("snapshot")
    void changesOnlyWhenSavedAgain() {
        expect.given("other = new Presets()", "presets = new Presets()", "patch = a GrainPatch of density 3");
        Presets other = new Presets();
        Presets presets = new Presets();
        GrainPatch patch = new GrainPatch(3);
        expect.then("presets.save(\"cloud\", patch), and then patch is set to density 9");
        presets.save("cloud", patch);
        patch.density = 9;
        creates(presets, "cloud", "grain 3");

        for (String name : List.of("cloud", "chapel")) {
            expect.then("presets.save(\"" + name + "\", patch)");
            presets.save(name, patch);
            creates(presets, name, "grain 9");
        }
        expect.returns(
                "other.create(\"chapel\").settings()", other.create("chapel").settings(), CHAPEL);

        for (String name : List.of("Cloud", " cloud ")) {
            expect.then("presets.save(\"" + name + "\", a GrainPatch of density 5)");
            presets.save(name, new GrainPatch(5));
            creates(presets, "cloud", "grain 9");
            creates(presets, name, "grain 5");
        }
    }

    private void creates(Presets presets, String name, String settings) {
        String call = "presets.create(\"" + name + "\")";
        expect.returns(
                call + ".settings()", expect.notNull(call, presets.create(name)).settings(), settings);
    }

    private <T> T as(Class<T> type, Object patch) {
        expect.that(
                type.isInstance(patch),
                () -> "The patch is " + expect.show(patch) + ", but its class should be " + expect.show(type) + ".");
        return type.cast(patch);
    }

    private static final class GrainPatch implements Patch {
        private int density;

        GrainPatch(int density) {
            this.density = density;
        }

        @Override
        public String settings() {
            return "grain " + density;
        }

        @Override
        public Patch copy() {
            return new GrainPatch(density);
        }
    }
}
