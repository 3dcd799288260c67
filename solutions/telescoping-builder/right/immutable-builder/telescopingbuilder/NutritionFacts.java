package telescopingbuilder;

public class NutritionFacts {
    private final int[] values;

    NutritionFacts(int[] values) {
        this.values = values;
    }

    public int servingSize() {
        return values[0];
    }

    public int servings() {
        return values[1];
    }

    public int calories() {
        return values[2];
    }

    public int fat() {
        return values[3];
    }

    public int sodium() {
        return values[4];
    }

    public int carbohydrate() {
        return values[5];
    }

    public static class Builder {
        private final int[] values;

        public Builder(int size, int count) {
            this(new int[] {size, count, 0, 0, 0, 0});
        }

        private Builder(int[] values) {
            for (int value : values) {
                if (value < 0) {
                    throw new IllegalArgumentException();
                }
            }
            this.values = values;
        }

        public Builder calories(int value) {
            return with(2, value);
        }

        public Builder fat(int value) {
            return with(3, value);
        }

        public Builder sodium(int value) {
            return with(4, value);
        }

        public Builder carbohydrate(int value) {
            return with(5, value);
        }

        public NutritionFacts build() {
            return new NutritionFacts(values);
        }

        private Builder with(int index, int value) {
            int[] copy = values.clone();
            copy[index] = value;
            return new Builder(copy);
        }
    }
}
