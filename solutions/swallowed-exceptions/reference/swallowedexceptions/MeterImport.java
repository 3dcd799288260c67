package swallowedexceptions;

import java.io.IOException;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;

/** Loads a file of meter readings into a store. */
public final class MeterImport {
    private final Store store;

    public MeterImport(Store store) {
        this.store = store;
    }

    /**
     * Stores each line of the form {@code meter,litres}, in order. Blank lines and spaces around a field are fine.
     *
     * @throws InterruptedException if the thread was asked to stop; what was stored until then stays stored
     */
    public Report run(List<String> lines) throws InterruptedException {
        int stored = 0;
        List<Report.Failure> failures = new ArrayList<>();
        int number = 0;
        for (String line : lines) {
            number++;
            if (line.isBlank()) {
                continue;
            }
            String[] fields = line.split(",", -1);
            if (fields.length != 2) {
                failures.add(new Report.Failure(number, new ParseException("Expected two fields: " + line, 0)));
                continue;
            }
            long litres;
            try {
                litres = Long.parseLong(fields[1].strip());
            } catch (NumberFormatException e) {
                failures.add(new Report.Failure(number, e));
                continue;
            }
            try {
                store.put(fields[0].strip(), litres);
                stored++;
            } catch (IOException e) {
                failures.add(new Report.Failure(number, e));
            }
        }
        return new Report(stored, failures);
    }
}
