package injectdependencies;

/** Sets up the original shop. */
public final class HomeShop {
    private HomeShop() {}

    /** Returns an invoicer that goes by this machine's date, and charges 7 percent on books and 19 on all else. */
    public static Invoicer invoicer() {
        return new Invoicer();
    }

    static final class Taxes implements TaxTable {
        @Override
        public int percent(String category) {
            return category.equals("books") ? 7 : 19;
        }
    }
}
