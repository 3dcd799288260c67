package grader;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.MethodTree;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import kata.probe.Refusal;
import needlesschecked.DeliveryZones;

class NeedlessCheckedGrader extends Grader {
    @Check("fits-a-stream")
    void needsNoTry() {
        client.compiles("""
                BiFunction<DeliveryZones, List<String>, List<String>> zonesToVisit =
                        (zones, postcodes) -> postcodes.stream()
                                .map(postcode -> zones.zoneOf(postcode))
                                .flatMap(zone -> zone.stream())
                                .toList();
                """);
    }

    @Check("empty-when-unknown")
    void answersWithAnOptional() throws Exception {
        DeliveryZones zones = zones();
        for (String unknown : List.of("YO1 7HH", "LS6", "")) {
            String call = "zoneOf(" + expect.show(unknown) + ")";
            expect.returns(call, expect.succeeds(call, () -> zones.zoneOf(unknown)), Optional.empty());
        }
        expect.returns("zoneOf(\"LS6 2AB\")", zones.zoneOf("LS6 2AB"), Optional.of("North"));
        expect.returns("zoneOf(\"ls115dj\")", zones.zoneOf("ls115dj"), Optional.of("South"));
    }

    @Check("no-catch")
    void looksUpWithoutCatching() {
        List<Node<MethodTree>> lookups = new ArrayList<>(syntax.methods("needlesschecked.DeliveryZones", "zoneOf"));
        lookups.addAll(syntax.methods("needlesschecked.DeliveryZones", "label"));
        syntax.forbid(
                syntax.withHelpers(lookups).stream()
                        .flatMap(method -> method.find(CatchTree.class).stream())
                        .toList(),
                "An ordinary lookup still goes through a catch block:");
    }

    @Check("labels")
    void labelsAsBefore() throws Exception {
        DeliveryZones zones = zones();
        expect.returns("label(\"LS6 2AB\")", zones.label("LS6 2AB"), "North");
        expect.returns("label(\"ls115dj\")", zones.label("ls115dj"), "South");
        expect.returns("label(\"YO1 7HH\")", zones.label("YO1 7HH"), "Collect in store");
    }

    @Check("real-failures")
    void stillReportsRealTrouble() throws Exception {
        DeliveryZones zones = zones();
        expect.thrown("zoneOf(null)", NullPointerException.class, () -> zones.zoneOf(null));
        expect.thrown("label(null)", NullPointerException.class, () -> zones.label(null));
        expect.given();
        expect.thrown(
                "read(...) of the line \"North\"",
                IOException.class,
                () -> DeliveryZones.read(new StringReader("North")));
        Reader closed = new StringReader("");
        closed.close();
        expect.thrown("read(...) of a closed reader", IOException.class, () -> DeliveryZones.read(closed));
        client.rejects("Reader source = new StringReader(\"\");", "DeliveryZones.read(source);", Refusal.UNHANDLED);
    }

    private DeliveryZones zones() throws Exception {
        expect.given("reading the lines LS6 2AB=North and LS11 5DJ=South");
        return DeliveryZones.read(new StringReader("LS6 2AB=North\nLS11 5DJ=South"));
    }
}
