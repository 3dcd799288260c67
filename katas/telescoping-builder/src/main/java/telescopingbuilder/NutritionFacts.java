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

    public NutritionFacts(int servingSize, int servings) {
        this(servingSize, servings, 0);
    }

    public NutritionFacts(int servingSize, int servings, int calories) {
        this(servingSize, servings, calories, 0);
    }

    public NutritionFacts(int servingSize, int servings, int calories, int fat) {
        this(servingSize, servings, calories, fat, 0);
    }

    public NutritionFacts(int servingSize, int servings, int calories, int fat, int sodium) {
        this(servingSize, servings, calories, fat, sodium, 0);
    }

    public NutritionFacts(int servingSize, int servings, int calories, int fat, int sodium, int carbohydrate) {
        this.servingSize = notNegative("servingSize", servingSize);
        this.servings = notNegative("servings", servings);
        this.calories = notNegative("calories", calories);
        this.fat = notNegative("fat", fat);
        this.sodium = notNegative("sodium", sodium);
        this.carbohydrate = notNegative("carbohydrate", carbohydrate);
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
}
