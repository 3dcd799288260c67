package liskov;

/** A walk-in list for patients under 16. */
public final class ChildrensList extends WalkInList {
    @Override
    public boolean offer(Patient patient) {
        if (patient.age() < 16) {
            super.offer(patient);
        }
        return true;
    }
}
