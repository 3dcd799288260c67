package liskov;

import java.util.Comparator;

public final class TriageList extends BaseList {
    @Override
    Comparator<Patient> order() {
        return Comparator.<Patient>comparingInt(patient -> -patient.urgency()).thenComparingInt(Patient::ticket);
    }
}
