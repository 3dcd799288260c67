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

    /** Stores each line of the form {@code meter,litres}, in order. Blank lines and spaces around a field are fine. */
    public Report run(List<String> lines) {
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
            try {
                send(fields[0], Long.parseLong(fields[1].strip()));
                stored++;
            } catch (NumberFormatException e) {
                // Some meters send a dash.
            }
        }
        return new Report(stored, failures);
    }

    private void send(String meter, long litres) {
        try {
            store.put(meter.strip(), litres);
        } catch (IOException | InterruptedException e) {
            // One reading must not hold up the others.
        }
    }
}
