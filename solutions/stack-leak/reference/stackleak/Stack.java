package stackleak;

import java.util.Arrays;
import java.util.EmptyStackException;

/** A last-in, first-out store that grows as needed. An element may be {@code null}. */
public class Stack {
    private Object[] slots = new Object[8];
    private int depth;

    /** Creates an empty stack. */
    public Stack() {}

    /** Puts an element on top. */
    public void push(Object element) {
        if (depth == slots.length) {
            slots = Arrays.copyOf(slots, depth * 2);
        }
        slots[depth] = element;
        depth++;
    }

    /**
     * Takes the top element off, and returns it.
     *
     * @throws EmptyStackException if the stack is empty; it can still be used afterwards
     */
    public Object pop() {
        if (depth == 0) {
            throw new EmptyStackException();
        }
        depth--;
        Object top = slots[depth];
        slots[depth] = null; // The collector cannot know that this slot is out of use.
        return top;
    }
}
