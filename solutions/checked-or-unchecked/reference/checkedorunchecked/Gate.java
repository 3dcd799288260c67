package checkedorunchecked;

/** The barrier at a station's entrance. */
public final class Gate {
    /** Charges the fare, and returns the text for the display: "Go", or for a card 30 cents short, "Top up 30". */
    public String tap(TravelCard card, int fare) {
        try {
            card.pay(fare);
            return "Go";
        } catch (PaymentDeclinedException e) {
            return "Top up " + e.missing();
        }
    }
}
