package telescopingbuilder;

/**
 * The figures on a food label. Instances are immutable.
 *
 * <p>The serving size and the number of servings are required; any other value is 0 unless it is given. A negative
 * value is refused with an {@link IllegalArgumentException}.
 */
public final class NutritionFacts {
    private final int servingSize;
    private final int servings;
    private final int calories;
    private final int fat;
    private final int sodium;
    private final int carbohydrate;

    private NutritionFacts(Builder builder) {
        servingSize = notNegative("servingSize", builder.servingSize);
        servings = notNegative("servings", builder.servings);
        calories = notNegative("calories", builder.calories);
        fat = notNegative("fat", builder.fat);
        sodium = notNegative("sodium", builder.sodium);
        carbohydrate = notNegative("carbohydrate", builder.carbohydrate);
    }

    /** Grams in one serving. */
    public int servingSize() {
        return servingSize;
    }

    /** Servings in the package. */
    public int servings() {
        return servings;
    }

    /** Kilocalories in one serving. */
    public int calories() {
        return calories;
    }

    /** Grams of fat in one serving. */
    public int fat() {
        return fat;
    }

    /** Milligrams of sodium in one serving. */
    public int sodium() {
        return sodium;
    }

    /** Grams of carbohydrate in one serving. */
    public int carbohydrate() {
        return carbohydrate;
    }

    private static int notNegative(String name, int value) {
        if (value < 0) {
            throw new IllegalArgumentException(name + " is negative: " + value);
        }
        return value;
    }

    /** Collects the values for a label. One builder can build any number of labels. */
    public static final class Builder {
        private final int servingSize;
        private final int servings;
        private int calories;
        private int fat;
        private int sodium;
        private int carbohydrate;

        public Builder(int servingSize, int servings) {
            this.servingSize = servingSize;
            this.servings = servings;
        }

        public Builder calories(int kilocalories) {
            calories = kilocalories;
            return this;
        }

        public Builder fat(int grams) {
            fat = grams;
            return this;
        }

        public Builder sodium(int milligrams) {
            sodium = milligrams;
            return this;
        }

        public Builder carbohydrate(int grams) {
            carbohydrate = grams;
            return this;
        }

        /**
         * Returns a new label with the values given so far.
         *
         * @throws IllegalArgumentException if any of them is negative
         */
        public NutritionFacts build() {
            return new NutritionFacts(this);
        }
    }
}
