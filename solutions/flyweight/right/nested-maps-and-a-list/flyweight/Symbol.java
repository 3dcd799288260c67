package flyweight;

import java.util.List;

public record Symbol(List<Integer> levels) {
    public int[] pixels() {
        return levels.stream().mapToInt(Integer::intValue).toArray();
    }
}
