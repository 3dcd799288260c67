package openclosed;

/** Panels that give their peak power in full sunshine. */
public record SolarArray(int peakKilowatts) implements Source {
    @Override
    public String name() {
        return "Solar";
    }

    @Override
    public int kilowatts(Weather weather) {
        return peakKilowatts * weather.sunPercent() / 100;
    }

    @Override
    public boolean isRenewable() {
        return true;
    }
}
