package defaultmethodtrap;

import java.util.List;

/** How many units of each product a warehouse has. This interface belongs to a library that many teams implement. */
public interface Stock {
    /** One line of an order or of a delivery note. */
    interface Line {
        String product();

        int quantity();
    }

    /** Returns the units of a product, or 0 for an unknown one. */
    int units(String product);

    /** Sets the units of a product. */
    void setUnits(String product, int units);

    /** Returns the known products, as a copy. */
    List<String> products();

    /**
     * Takes units out of stock if there are enough, and tells whether it did.
     *
     * @since 2.0
     */
    default boolean reserve(Line line) {
        int left = units(line.product()) - line.quantity();
        if (left < 0) {
            return false;
        }
        setUnits(line.product(), left);
        return true;
    }

    /**
     * Adds delivered units to the stock.
     *
     * @since 2.0
     */
    default void receive(Line line) {
        setUnits(line.product(), units(line.product()) + line.quantity());
    }

    /**
     * Returns the units of all products together.
     *
     * @since 2.0
     */
    default int total() {
        return products().stream().mapToInt(this::units).sum();
    }
}
