package openclosed;

import java.util.Optional;

/** A turbine that gives its rated power from 12 m/s of wind on, until a storm parks it. */
public record WindTurbine(int ratedKilowatts) implements Source {
    private static final int RATED_WIND = 12;
    private static final int STORM = 25;

    @Override
    public String name() {
        return "Wind";
    }

    @Override
    public int kilowatts(Weather weather) {
        return isParked(weather) ? 0 : ratedKilowatts * Math.min(weather.wind(), RATED_WIND) / RATED_WIND;
    }

    @Override
    public boolean isRenewable() {
        return true;
    }

    @Override
    public Optional<String> warning(Weather weather) {
        return isParked(weather) ? Optional.of("parked for the storm") : Optional.empty();
    }

    private static boolean isParked(Weather weather) {
        return weather.wind() >= STORM;
    }
}
