package liskov;

public final class ChildrensList extends BaseList {
    @Override
    boolean takes(Patient patient) {
        return patient.age() <= 15;
    }
}
