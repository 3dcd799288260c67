package constructoroverride;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

public abstract class CsvExport {
    private Supplier<List<String>> names = () -> {
        List<String> asked = new ArrayList<>(columns());
        this.names = () -> asked;
        return asked;
    };
    private String glue;

    protected CsvExport(char separator) {
        this.setSeparator(separator);
    }

    protected abstract List<String> columns();

    public final void setSeparator(char separator) {
        if (Character.isLetterOrDigit(separator)) {
            throw new IllegalArgumentException();
        }
        glue = "" + separator;
    }

    public final String header() {
        return String.join(glue, names.get());
    }

    public final String row(List<String> values) {
        if (values.size() != names.get().size()) {
            throw new IllegalArgumentException();
        }
        return String.join(glue, values);
    }
}
