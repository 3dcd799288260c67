package constructoroverride;

import java.util.List;

/** The day's sales, with the totals in one currency. */
public final class SalesExport extends CsvExport {
    private final String currency;

    public SalesExport(String currency) {
        super(';');
        this.currency = currency;
    }

    @Override
    protected List<String> columns() {
        return List.of("order", "total in " + currency);
    }
}
