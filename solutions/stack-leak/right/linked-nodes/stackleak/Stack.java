package stackleak;

import java.util.EmptyStackException;

public final class Stack {
    private record Node(Object element, Node below) {}

    private Node top;

    public void push(Object element) {
        top = new Node(element, top);
    }

    public Object pop() {
        if (top == null) {
            throw new EmptyStackException();
        }
        Node taken = top;
        top = taken.below();
        return taken.element();
    }
}
