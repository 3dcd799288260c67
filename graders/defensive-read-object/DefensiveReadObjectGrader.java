package grader;

import defensivereadobject.Reservation;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;

class DefensiveReadObjectGrader extends Grader {
    private static final List<String> TWO = List.of("guest 1", "guest 2");

    @Check("loads-genuine")
    void loadsWhatIsValid() throws Exception {
        Form form = new Form("Matinee", new int[] {200, 1}, TWO);
        byte[] bytes = forge(form, form);
        Reservation loaded = expect.succeeds("Loading it", () -> (Reservation) serial.read(bytes));
        isAsBooked(loaded, 200, 1);
        expect.then("changing what seats() and guests() returned");
        loaded.seats()[0] = 5;
        expect.attempt(() -> loaded.guests().set(0, "someone else"));
        isAsBooked(loaded, 200, 1);

        expect.given("new Reservation(\"Matinee\", seats, guests), for seats 11 and 12", "changing seats and guests");
        int[] seats = {11, 12};
        List<String> guests = new ArrayList<>(TWO);
        Reservation made = new Reservation("Matinee", seats, guests);
        seats[0] = 1;
        guests.clear();
        isAsBooked(made, 11, 12);
        expect.then("saving and loading it");
        isAsBooked(serial.roundTrip(Reservation.class, made), 11, 12);

        expect.given();
        expect.thrown(
                "new Reservation(...) for seats -4 and 12",
                IllegalArgumentException.class,
                () -> new Reservation("Matinee", new int[] {-4, 12}, TWO));
    }

    @Check("refuses-invalid")
    void refusesBrokenRules() throws Exception {
        for (int[] seats : new int[][] {{-4, 12}, {11, 0}, {11, 201}, {11, 11}, {11}, {11, 12, 13}}) {
            refuses(new Form("Matinee", seats, TWO));
        }
        refuses(new Form("Matinee", new int[0], List.of()));
    }

    @Check("refuses-nulls")
    void refusesNulls() throws Exception {
        refuses(new Form(null, new int[] {11, 12}, TWO));
        refuses(new Form("Matinee", null, TWO));
        refuses(new Form("Matinee", new int[] {11, 12}, null));
        refuses(new Form("Matinee", new int[] {11, 12}, Arrays.asList("guest 1", null)));
        refuses(new Form("Matinee", new int[] {11, 12}, List.of("guest 1", 42)));
    }

    @Check("shares-nothing")
    void copiesWhatTheStreamGaveIt() throws Exception {
        Form form = new Form("Matinee", new int[] {11, 12}, TWO);
        byte[] bytes = forge(form, new Object[] {form, form.seats, form.guests});
        expect.then("the same stream refers to that array and that list again");
        Object[] loaded = expect.succeeds("Loading it", () -> (Object[]) serial.read(bytes));
        Reservation reservation = (Reservation) loaded[0];
        expect.then("all three are loaded, and the reader sets array[0] = 1");
        ((int[]) loaded[1])[0] = 1;
        isAsBooked(reservation, 11, 12);
        expect.then("the reader calls list.clear()");
        ((List<?>) loaded[2]).clear();
        isAsBooked(reservation, 11, 12);
    }

    private void refuses(Form form) throws IOException {
        byte[] bytes = forge(form, form);
        expect.thrown("Loading it", InvalidObjectException.class, () -> serial.read(bytes));
    }

    private void isAsBooked(Reservation reservation, int... seats) {
        expect.returns("show()", reservation.show(), "Matinee");
        expect.returns("seats()", reservation.seats(), seats);
        expect.returns("guests()", reservation.guests(), TWO);
    }

    private byte[] forge(Form form, Object content) throws IOException {
        expect.given("writing a Reservation with show " + expect.show(form.show) + ", seats " + expect.show(form.seats)
                + " and guests " + expect.show(form.guests));
        return serial.replace(serial.write(content), name(Form.class), name(Reservation.class));
    }

    /** A class's name as a stream spells it: its length, and then its letters. */
    private static byte[] name(Class<?> type) {
        byte[] letters = type.getName().getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(2 + letters.length)
                .putShort((short) letters.length)
                .put(letters)
                .array();
    }

    /** The kiosks' serial form, under another name and with no rules. */
    private static final class Form implements Serializable {
        private static final long serialVersionUID = 1L;

        final String show;
        final int[] seats;
        final List<?> guests;

        Form(String show, int[] seats, List<?> guests) {
            this.show = show;
            this.seats = seats;
            this.guests = guests == null ? null : new ArrayList<>(guests);
        }
    }
}
