package grader;

import java.util.List;
import java.util.Optional;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.TypeTests;
import openclosed.DieselGenerator;
import openclosed.Forecast;
import openclosed.SolarArray;
import openclosed.Source;
import openclosed.Weather;
import openclosed.WindTurbine;

class OpenClosedGrader extends Grader {
    private static final List<Weather> WEATHERS = List.of(
            new Weather(0, 0), new Weather(33, 5), new Weather(100, 12), new Weather(70, 24), new Weather(10, 25));

    private final TypeTests typeTests = new TypeTests(syntax);

    @Check("same-forecast")
    void forecastsTheOldSourcesAsBefore() {
        Forecast forecast = new Forecast(List.of(new WindTurbine(500), new DieselGenerator(80), new SolarArray(250)));
        for (Weather weather : WEATHERS) {
            expect.given("sources = [WindTurbine(500), DieselGenerator(80), SolarArray(250)]", "weather = " + weather);
            int solar = 250 * weather.sunPercent() / 100;
            int wind = wind(weather);
            String remark = weather.wind() >= 25 ? " (parked for the storm)" : "";
            List<String> lines = List.of("Wind: " + wind + " kW" + remark, "Diesel: 80 kW", "Solar: " + solar + " kW");
            shows(forecast, weather, solar + wind + 80, solar + wind, lines);
        }
        expect.given("sources = [SolarArray(250), SolarArray(250)]", "weather = " + new Weather(100, 0));
        Forecast twins = new Forecast(List.of(new SolarArray(250), new SolarArray(250)));
        shows(twins, new Weather(100, 0), 500, 500, List.of("Solar: 250 kW", "Solar: 250 kW"));
    }

    @Check("unseen-source")
    void forecastsSourcesThatItHasNeverSeen() {
        for (String name : List.of("Gas", "Diesel", "Wind", "Solar")) {
            for (boolean renewable : new boolean[] {false, true}) {
                for (Weather weather : WEATHERS) {
                    expect.given(
                            "a new source is named \"" + name + "\", is " + (renewable ? "" : "not ")
                                    + "renewable, gives 40 kW plus the wind speed, and has no warning method",
                            "sources = [that source, DieselGenerator(80)]",
                            "weather = " + weather);
                    Source source = new Stranger(name, renewable);
                    int power = source.kilowatts(weather);
                    List<String> lines = List.of(source.name() + ": " + power + " kW", "Diesel: 80 kW");
                    Forecast forecast = new Forecast(List.of(source, new DieselGenerator(80)));
                    shows(forecast, weather, power + 80, source.isRenewable() ? power : 0, lines);
                }
            }
        }
        Source warns = new Stranger("Waves", true) {
            @Override
            public Optional<String> warning(Weather weather) {
                return Optional.of("calm sea").filter(text -> weather.wind() == 0);
            }
        };
        expect.given("the only source is \"Waves\", which gives 40 kW and warns \"calm sea\" in this weather");
        shows(new Forecast(List.of(warns)), new Weather(0, 0), 40, 40, List.of("Waves: 40 kW (calm sea)"));
    }

    @Check("sources-answer")
    void theOldSourcesAnswerForThemselves() {
        for (Weather weather : WEATHERS) {
            expect.given("weather = " + weather);
            Optional<String> parked = Optional.of("parked for the storm").filter(text -> weather.wind() >= 25);
            int solar = 250 * weather.sunPercent() / 100;
            answers("new SolarArray(250)", new SolarArray(250), weather, "Solar", solar, Optional.empty());
            answers("new WindTurbine(500)", new WindTurbine(500), weather, "Wind", wind(weather), parked);
            answers("new DieselGenerator(80)", new DieselGenerator(80), weather, "Diesel", 80, Optional.empty());
        }
    }

    @Check("no-type-tests")
    void nothingAsksForTheKindOfASource() {
        syntax.forbid(typeTests.among("openclosed.Source"), "These lines still depend on which kinds of source exist:");
    }

    private static int wind(Weather weather) {
        return weather.wind() >= 25 ? 0 : 500 * Math.min(weather.wind(), 12) / 12;
    }

    private void shows(Forecast forecast, Weather weather, int total, int renewable, List<String> lines) {
        expect.returns("totalKilowatts(weather)", forecast.totalKilowatts(weather), total);
        expect.returns("renewableKilowatts(weather)", forecast.renewableKilowatts(weather), renewable);
        expect.returns("lines(weather)", forecast.lines(weather), lines);
    }

    private void answers(
            String code, Source source, Weather weather, String name, int power, Optional<String> warning) {
        expect.returns(code + ".name()", source.name(), name);
        expect.returns(code + ".kilowatts(weather)", source.kilowatts(weather), power);
        expect.returns(code + ".isRenewable()", source.isRenewable(), !name.equals("Diesel"));
        expect.returns(code + ".warning(weather)", source.warning(weather), warning);
    }

    private static class Stranger implements Source {
        private final String name;
        private final boolean renewable;

        Stranger(String name, boolean renewable) {
            this.name = name;
            this.renewable = renewable;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public int kilowatts(Weather weather) {
            return 40 + weather.wind();
        }

        @Override
        public boolean isRenewable() {
            return renewable;
        }
    }
}
