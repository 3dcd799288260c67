package grader;

import java.util.ArrayList;
import java.util.EmptyStackException;
import java.util.List;
import java.util.stream.IntStream;
import kata.probe.Check;
import kata.probe.Grader;
import stackleak.Stack;

class StackLeakGrader extends Grader {
    private static final int MANY = 3_000;

    @Check("last-in-first-out")
    void popsInReverseOrder() throws Exception {
        property.holds(40, draw -> {
            Stack stack = new Stack();
            List<String> model = new ArrayList<>();
            int pushes = 0;
            for (int move : draw.list(1, 12, () -> draw.between(0, 3))) {
                if (move < 2 && !model.isEmpty()) {
                    expect.same("pop()", stack.pop(), model.remove(model.size() - 1));
                    expect.then("pop()");
                } else {
                    String element = move == 3 ? null : Character.toString('a' + pushes++);
                    stack.push(element);
                    model.add(element);
                    expect.then("push(" + expect.show(element) + ")");
                }
            }
        });
    }

    @Check("grows")
    void holdsManyAndCanBeRefilled() {
        Stack stack = new Stack();
        for (String round : List.of("pushing", "emptying the stack and then pushing")) {
            expect.given(round + " the numbers from 1 up to " + MANY);
            for (int number = 1; number <= MANY; number++) {
                stack.push(number);
            }
            for (int number = MANY; number >= 1; number--) {
                expect.returns("pop() number " + (MANY - number + 1), stack.pop(), number);
            }
        }
    }

    @Check("releases-popped")
    void letsGoOfPoppedElements() {
        Stack stack = new Stack();
        expect.given("push(a), push(b), pop()");
        stack.push(memory.track("a"));
        stack.push(memory.track("b"));
        stack.pop();
        memory.released(stack, "b");

        Stack grown = new Stack();
        expect.given("pushing e1 to e100, and then popping 60 times");
        for (String name : names(1, 100)) {
            grown.push(memory.track(name));
        }
        pop(grown, 60);
        memory.released(grown, names(41, 100));

        expect.given("pushing e1 to e100, and then popping them all");
        pop(grown, 40);
        memory.released(grown, names(1, 40));
    }

    @Check("keeps-live")
    void keepsWhatIsStillOnIt() {
        Stack stack = new Stack();
        expect.given("pushing e1 to e40, which only the stack refers to, and popping once");
        for (String name : names(1, 40)) {
            stack.push(memory.track(name));
        }
        stack.pop();
        memory.retained(stack, names(1, 39));
    }

    @Check("empty-pop")
    void refusesToPopNothing() {
        Stack stack = new Stack();
        expect.thrown("pop() on a new stack", EmptyStackException.class, stack::pop);

        expect.given("a pop() on a new stack, which threw, and then push(\"a\")");
        stack.push("a");
        expect.returns("pop()", stack.pop(), "a");
        expect.thrown("A second pop()", EmptyStackException.class, stack::pop);
    }

    private static void pop(Stack stack, int times) {
        for (int i = 0; i < times; i++) {
            stack.pop();
        }
    }

    private static String[] names(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(i -> "e" + i).toArray(String[]::new);
    }
}
