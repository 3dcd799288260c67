package openclosed;

/** A generator that runs in any weather. */
public record DieselGenerator(int ratedKilowatts) implements Source {
    @Override
    public String name() {
        return "Diesel";
    }

    @Override
    public int kilowatts(Weather weather) {
        return ratedKilowatts;
    }

    @Override
    public boolean isRenewable() {
        return false;
    }
}
