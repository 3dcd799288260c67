package interpreter;

/** Says whether the weather is fit for spraying. */
public final class SprayAdvisor {
    private static final Rule USUAL = Rules.and(
            Rules.below("wind", 15),
            Rules.and(
                    Rules.not(Rules.above("rain", 0)), Rules.or(Rules.above("humidity", 40), Rules.below("heat", 25))));

    private final Rule rule;

    /** Creates an advisor for a product without a rule of its own. */
    public SprayAdvisor() {
        this(USUAL);
    }

    public SprayAdvisor(Rule rule) {
        this.rule = rule;
    }

    /** Returns whether the rule holds at present. */
    public boolean maySpray(Sensors sensors) {
        return rule.holds(sensors);
    }

    /** Returns the rule as it goes into the spraying record. */
    public String rule() {
        return rule.text();
    }
}
