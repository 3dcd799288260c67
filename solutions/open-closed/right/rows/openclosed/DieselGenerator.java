package openclosed;

public class DieselGenerator implements Source {
    private final int rated;

    public DieselGenerator(int rated) {
        this.rated = rated;
    }

    public String name() {
        return "Diesel";
    }

    public int kilowatts(Weather weather) {
        return rated;
    }

    public boolean isRenewable() {
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return other != null && other.getClass() == getClass() && ((DieselGenerator) other).rated == rated;
    }

    @Override
    public int hashCode() {
        return rated;
    }
}
