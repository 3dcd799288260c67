package grader;

import com.sun.source.tree.CatchTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kata.probe.Check;
import kata.probe.Grader;
import optionals.Phrasebook;

class OptionalsGrader extends Grader {
    private final List<String> paidFor = new ArrayList<>();

    @Check("find")
    void findsAnOptional() {
        Phrasebook book = phrasebook();
        expect.returns("find(\"menu.save\")", book.find("menu.save"), Optional.of("Speichern"));
        expect.returns("find(\"unit\")", book.find("unit"), Optional.of(""));
        expect.returns("find(\"help\")", book.find("help"), Optional.empty());
        var unfinished = expect.succeeds("find(\"menu.quit\")", () -> book.find("menu.quit"));
        expect.returns("find(\"menu.quit\")", unfinished, Optional.empty());
        expect.is("The list of keys that find sent to the translator", paidFor, List.of());
    }

    @Check("width")
    void measuresAMissingTextAsZero() {
        Phrasebook book = phrasebook();
        expect.returns("width(\"menu.save\")", book.width("menu.save"), 9);
        for (String key : List.of("menu.quit", "help", "unit")) {
            String call = "width(\"" + key + "\")";
            expect.returns(call, expect.succeeds(call, () -> book.width(key)), 0);
        }
        expect.is("The list of keys that width sent to the translator", paidFor, List.of());

        expect.given();
        syntax.forbid(syntax.find(CatchTree.class), "A missing text is an everyday case, but an exception is caught:");
    }

    @Check("lazy-fallback")
    void paysOnlyForMissingTexts() {
        reads("menu.save", "Speichern", 0);
        reads("unit", "", 0);
        reads("menu.quit", "machine:menu.quit", 1);
        reads("help", "machine:help", 1);
    }

    @Check("key-of")
    void returnsAnOptionalKey() {
        Phrasebook book = phrasebook();
        expect.returns("keyOf(\"Speichern\")", book.keyOf("Speichern"), Optional.of("dialog.ok"));
        expect.returns("keyOf(\"Drucken\")", book.keyOf("Drucken"), Optional.empty());
        client.compiles("Optional<String> key = new Phrasebook(Map.of(), k -> k).keyOf(\"Speichern\");");
    }

    @Check("plain-list")
    void returnsAPlainListOfKeys() {
        Phrasebook book = phrasebook();
        expect.returns("keysUnder(\"menu.\")", book.keysUnder("menu."), List.of("menu.quit", "menu.save"));
        expect.returns("keysUnder(\"help.\")", book.keysUnder("help."), List.of());
        client.compiles("List<String> keys = new Phrasebook(Map.of(), k -> k).keysUnder(\"menu.\");");
    }

    private void reads(String key, String text, int calls) {
        Phrasebook book = phrasebook();
        String call = "text(\"" + key + "\")";
        expect.returns(call, expect.succeeds(call, () -> book.text(key)), text);
        expect.is("The number of paid translations during " + call, paidFor.size(), calls);
    }

    private Phrasebook phrasebook() {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("menu.save", "Speichern");
        texts.put("menu.quit", null);
        texts.put("dialog.ok", "Speichern");
        texts.put("unit", "");
        expect.given("making a phrasebook of " + expect.show(texts));
        paidFor.clear();
        return new Phrasebook(texts, key -> {
            paidFor.add(key);
            return "machine:" + key;
        });
    }
}
