package injectdependencies;

/** A country's sales tax. Its rates may change while the program runs. */
@FunctionalInterface
public interface TaxTable {
    /** Returns the current rate for a category of goods, in percent. */
    int percent(String category);
}
