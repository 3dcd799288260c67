package interpreter;

/** Says whether the weather is fit for spraying. */
public final class SprayAdvisor {
    /** Returns whether the rule holds at present. */
    public boolean maySpray(Sensors sensors) {
        if (sensors.read("wind") >= 15) {
            return false;
        }
        if (sensors.read("rain") > 0) {
            return false;
        }
        return sensors.read("humidity") > 40 || sensors.read("heat") < 25;
    }

    /** Returns the rule as it goes into the spraying record. */
    public String rule() {
        return "(wind < 15 and (not rain > 0 and (humidity > 40 or heat < 25)))";
    }
}
