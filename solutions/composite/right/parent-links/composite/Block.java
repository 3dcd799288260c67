package composite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;

public class Block implements Segment {
    private final String title;
    private final List<Segment> children = new LinkedList<>();
    private final Set<Block> parents = new HashSet<>();

    public Block(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public Block add(Segment child) {
        if (child instanceof Block block) {
            Deque<Block> above = new ArrayDeque<>(List.of(this));
            while (!above.isEmpty()) {
                Block next = above.pop();
                if (next == block) {
                    throw new IllegalArgumentException("cycle");
                }
                above.addAll(next.parents);
            }
            block.parents.add(this);
        }
        children.add(child);
        return this;
    }

    public int seconds() {
        int total = 0;
        for (Segment child : children) {
            total += child.seconds();
        }
        return total;
    }

    public List<String> cues() {
        List<String> all = new ArrayList<>();
        children.forEach(child -> all.addAll(child.cues()));
        return all;
    }
}
