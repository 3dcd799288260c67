package grader;

import chainofresponsibility.Keyboard;
import chainofresponsibility.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kata.probe.Check;
import kata.probe.Grader;

class ChainOfResponsibilityGrader extends Grader {
    private final List<String> asked = new ArrayList<>();

    @Check("built-in")
    void keepsTheConsoleAndTheControls() {
        expect.given("the console of another keyboard is open", "keyboard = new Keyboard()");
        new Keyboard().press("F1");
        Keyboard keyboard = new Keyboard();
        List<String> keys = List.of("W", "S", "SPACE", "E", "Q", "F1", "W", "Q", "F1", "W");
        List<String> actions = List.of(
                "forward",
                "back",
                "jump",
                "use",
                "ignored",
                "open console",
                "type W",
                "type Q",
                "close console",
                "forward");
        for (int i = 0; i < keys.size(); i++) {
            presses(keyboard, keys.get(i), actions.get(i));
        }
    }

    @Check("first-willing")
    void stopsAtTheFirstWillingLayer() throws Exception {
        new Keyboard().add(layer("a layer of another keyboard", "Q", "X"));
        List<String> names = List.of("takesQ", "takesX", "takesQandX", "takesNothing");
        List<List<String>> wants = List.of(List.of("Q"), List.of("X"), List.of("Q", "X"), List.of());
        property.holds(100, draw -> {
            expect.given("keyboard = new Keyboard()");
            Keyboard keyboard = new Keyboard();
            List<Layer> layers = IntStream.range(0, 4)
                    .mapToObj(i -> layer(names.get(i), wants.get(i).toArray(String[]::new)))
                    .toList();
            List<Integer> model = new ArrayList<>();
            for (int[] move : draw.list(1, 8, () -> new int[] {draw.between(0, 3), draw.between(0, 4)})) {
                Integer which = move[0];
                if (model.remove(which) || move[1] == 4) {
                    expect.then("keyboard.remove(" + names.get(which) + ")");
                    keyboard.remove(layers.get(which));
                } else {
                    expect.then("keyboard.add(" + names.get(which) + ")");
                    keyboard.add(layers.get(which));
                    model.add(0, which);
                }
                for (String key : List.of("Q", "X")) {
                    List<String> path = new ArrayList<>();
                    String action = "ignored";
                    for (int i : model) {
                        path.add(names.get(i));
                        if (wants.get(i).contains(key)) {
                            action = names.get(i) + " acts";
                            break;
                        }
                    }
                    answers(keyboard, key, action, path);
                }
            }
        });

        expect.given("keyboard.add(key -> Optional.of(\"\"))");
        Keyboard muted = new Keyboard();
        muted.add(key -> Optional.of(""));
        presses(muted, "W", "");
    }

    @Check("console-first")
    void keepsLayersBetweenConsoleAndControls() {
        expect.given("keyboard.add(menu), a layer that wants F1 and W");
        Keyboard keyboard = new Keyboard();
        Layer menu = layer("menu", "F1", "W");
        keyboard.add(menu);
        presses(keyboard, "W", "menu acts", "menu");
        presses(keyboard, "SPACE", "jump", "menu");
        presses(keyboard, "F1", "open console");
        presses(keyboard, "W", "type W");
        expect.then("keyboard.add(map), a layer that wants F1 and W too");
        keyboard.add(layer("map", "F1", "W"));
        presses(keyboard, "W", "type W");
        presses(keyboard, "F1", "close console");
        presses(keyboard, "W", "map acts", "map");
    }

    @Check("changes-in-flight")
    void appliesChangesFromTheNextPress() {
        for (String change : List.of("removes itself", "removes menu", "adds map")) {
            expect.given(
                    "keyboard.add(menu), a layer that wants W",
                    "keyboard.add(tip), a layer that " + change + " when first asked, and passes every key on");
            Keyboard keyboard = new Keyboard();
            Layer menu = layer("menu", "W");
            keyboard.add(menu);
            keyboard.add(new Layer() {
                private boolean done;

                @Override
                public Optional<String> handle(String key) {
                    asked.add("tip");
                    if (!done) {
                        done = true;
                        switch (change) {
                            case "removes itself" -> keyboard.remove(this);
                            case "removes menu" -> keyboard.remove(menu);
                            default -> keyboard.add(layer("map", "W"));
                        }
                    }
                    return Optional.empty();
                }
            });
            presses(keyboard, "W", "menu acts", "tip", "menu");
            switch (change) {
                case "removes itself" -> presses(keyboard, "W", "menu acts", "menu");
                case "removes menu" -> presses(keyboard, "W", "forward", "tip");
                default -> presses(keyboard, "W", "map acts", "map");
            }
        }
    }

    private Layer layer(String name, String... keys) {
        return key -> {
            asked.add(name);
            return List.of(keys).contains(key) ? Optional.of(name + " acts") : Optional.empty();
        };
    }

    private void presses(Keyboard keyboard, String key, String action, String... path) {
        answers(keyboard, key, action, List.of(path));
        expect.then("keyboard.press(\"" + key + "\")");
    }

    private void answers(Keyboard keyboard, String key, String action, List<String> path) {
        asked.clear();
        String call = "keyboard.press(\"" + key + "\")";
        expect.returns(call, expect.succeeds(call, () -> keyboard.press(key)), action);
        expect.is("The list of layers that " + call + " asked", asked, path);
    }
}
