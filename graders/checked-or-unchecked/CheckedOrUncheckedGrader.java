package grader;

import checkedorunchecked.Gate;
import checkedorunchecked.PaymentDeclinedException;
import checkedorunchecked.TravelCard;
import kata.probe.Action;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import kata.probe.Refusal;

class CheckedOrUncheckedGrader extends Grader {
    @Check("keeps-sums")
    void addsUpAndRefuses() throws Exception {
        TravelCard card = card(500);
        expect.then("card.pay(180)");
        card.pay(180);
        expect.returns("card.balance()", card.balance(), 320);
        var declined = expect.thrown("card.pay(321)", PaymentDeclinedException.class, () -> card.pay(321));
        expect.returns("The exception's missing()", declined.missing(), 1);
        for (int cents : new int[] {0, -5}) {
            refusal("card.pay(" + cents + ")", () -> card.pay(cents));
            refusal("card.topUp(" + cents + ")", () -> card.topUp(cents));
        }
        expect.then("some calls that are refused");
        expect.returns("card.balance()", card.balance(), 320);
        expect.then("card.pay(320)");
        card.pay(320);
        expect.returns("card.balance()", card.balance(), 0);
    }

    @Check("decline-checked")
    void makesCallersHandleADecline() {
        client.compiles("""
                try {
                    new TravelCard().pay(180);
                } catch (PaymentDeclinedException e) {
                    System.out.println(e.missing());
                }
                """);
        client.rejects("TravelCard card = new TravelCard();", "card.pay(180);", Refusal.UNHANDLED);
    }

    @Check("bug-unchecked")
    void letsACallersBugOut() throws Exception {
        client.compiles("""
                TravelCard card = new TravelCard();
                card.topUp(500);
                new Gate().tap(card, 180);
                """);
        TravelCard card = card(500);
        for (int cents : new int[] {-180, 0}) {
            unchecked("card.topUp(" + cents + ")", () -> card.topUp(cents));
            unchecked("card.pay(" + cents + ")", () -> card.pay(cents));
            unchecked("gate.tap(card, " + cents + ")", () -> new Gate().tap(card, cents));
        }
    }

    @Check("gate-recovers")
    void showsWhatIsMissing() throws Exception {
        TravelCard card = card(250);
        Gate gate = new Gate();
        expect.returns("gate.tap(card, 180)", gate.tap(card, 180), "Go");
        expect.then("gate.tap(card, 180)");
        for (int fare : new int[] {180, 71}) {
            String call = "gate.tap(card, " + fare + ")";
            expect.returns(call, expect.succeeds(call, () -> gate.tap(card, fare)), "Top up " + (fare - 70));
        }
        expect.returns("card.balance()", card.balance(), 70);
    }

    private TravelCard card(int cents) throws Exception {
        expect.given("card = new TravelCard()", "card.topUp(" + cents + ")");
        TravelCard card = new TravelCard();
        card.topUp(cents);
        return card;
    }

    private Throwable refusal(String call, Action action) {
        Throwable thrown = expect.attempt(action)
                .orElseThrow(() -> new Evidence(call + " threw nothing, so nobody learns of the bad amount."));
        expect.that(
                !(thrown instanceof PaymentDeclinedException),
                call + " threw PaymentDeclinedException, but the card is not short of money.");
        return thrown;
    }

    private void unchecked(String call, Action action) {
        Throwable thrown = refusal(call, action);
        expect.that(
                thrown instanceof RuntimeException,
                () -> call + " should have thrown some RuntimeException, but threw " + expect.describe(thrown));
    }
}
