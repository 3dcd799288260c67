package liskov;

/** A walk-in list for patients under 16. */
public final class ChildrensList extends WalkInList {
    @Override
    public boolean offer(Patient patient) {
        return patient.age() < 16 && super.offer(patient);
    }
}
