package grader;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import kata.probe.Check;
import kata.probe.Grader;
import tostring.Booking;

class ToStringGrader extends Grader {
    private static final LocalDate MARCH = LocalDate.of(2031, 3, 9);
    private static final String CARD = "4111111111110042";

    @Check("format")
    void followsTheFormat() throws Exception {
        printsTheExample();
        property.holds(100, draw -> {
            String reference = draw.text("K7Q2X", 4, 6);
            LocalDate arrival = MARCH.plusDays(draw.between(0, 700));
            int nights = draw.between(1, 40);
            int euros = draw.between(0, 999_999_999);
            int cents = draw.between(0, 99);
            String ending = draw.text("0123456789", 4, 4);
            String card = "4".repeat(draw.between(8, 15)) + ending;
            prints(
                    booking(reference, arrival, nights, euros * 100L + cents, card),
                    "Booking " + reference + ": " + arrival + " to " + arrival.plusDays(nights) + ", EUR " + euros
                            + (cents < 10 ? ".0" : ".") + cents + ", card ending " + ending);
        });
    }

    @Check("any-locale")
    void ignoresADecimalComma() {
        printsTheExampleIn("de-DE");
    }

    @Check("withholds-card")
    void showsNoMoreThanTheEnding() {
        for (String card : List.of("5555666677778888", "5555666677778888999", "555566667777")) {
            String text = String.valueOf(booking("KQ", MARCH, 3, 100, card));
            // The default text is a hash, whose digits could be any.
            String digits = text.replaceAll("@\\p{XDigit}+$", "").replaceAll("[ -]", "");
            for (int at = 0; at + 4 < card.length(); at++) {
                expect.that(
                        !digits.contains(card.substring(at, at + 4)),
                        "booking.toString() shows more of the card number than its last four digits:\n    " + text);
            }
        }
    }

    @Check("card-ending")
    void offersEachValue() {
        for (String card : List.of(CARD, "555566667777", "5555666677778888999")) {
            Booking booking = booking("K7Q2", MARCH, 3, 140550, card);
            expect.returns("booking.cardEnding()", booking.cardEnding(), card.substring(card.length() - 4));
            expect.returns("booking.cardNumber()", booking.cardNumber(), card);
            expect.returns("booking.reference()", booking.reference(), "K7Q2");
            expect.returns("booking.arrival()", booking.arrival(), MARCH);
            expect.returns("booking.departure()", booking.departure(), MARCH.plusDays(3));
            expect.returns("booking.totalCents()", booking.totalCents(), 140550);
        }
    }

    @Check("any-digits")
    void ignoresOtherDigits() {
        printsTheExampleIn("ar-EG-u-nu-arab");
    }

    private void printsTheExampleIn(String languageTag) {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(languageTag));
        try {
            printsTheExample("the default locale is set to " + languageTag);
        } finally {
            Locale.setDefault(usual);
        }
    }

    private void printsTheExample(String... circumstances) {
        Booking booking = booking("K7Q2", MARCH, 3, 140550, CARD);
        List.of(circumstances).forEach(expect::then);
        prints(booking, "Booking K7Q2: 2031-03-09 to 2031-03-12, EUR 1405.50, card ending 0042");
    }

    private void prints(Booking booking, String expected) {
        expect.returns("booking.toString()", booking.toString(), expected);
    }

    private Booking booking(String reference, LocalDate arrival, int nights, long cents, String card) {
        expect.given("booking = new Booking(\"" + reference + "\", " + arrival + ", " + nights + ", " + cents + ", \""
                + card + "\")");
        return new Booking(reference, arrival, nights, cents, card);
    }
}
