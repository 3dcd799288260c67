package grader;

import injectdependencies.HomeShop;
import injectdependencies.Invoice;
import injectdependencies.Invoicer;
import injectdependencies.TaxTable;
import java.lang.reflect.Field;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Supplier;
import kata.probe.Check;
import kata.probe.Grader;

class InjectDependenciesGrader extends Grader {
    private static final Instant NOON = Instant.parse("2031-01-31T12:00:00Z");
    private static final ZoneId AUCKLAND = ZoneId.of("Pacific/Auckland");

    @Check("given-table")
    void asksItsTableEachTime() {
        Map<String, Integer> rates = new HashMap<>(Map.of("books", 15, "maps", 4));
        expect.given("invoicer = new Invoicer(clock, a table with 15% on books and 4% on maps)");
        Invoicer invoicer = invoicer(Clock.fixed(NOON, AUCKLAND), category -> rates.getOrDefault(category, 0));
        charges("invoicer", invoicer, "books", 1000, 150);
        charges("invoicer", invoicer, "books", 10, 2);
        charges("invoicer", invoicer, "maps", 1010, 40);

        expect.then("after some invoices, the table's rate for books goes up to 20%");
        rates.put("books", 20);
        charges("invoicer", invoicer, "books", 1000, 200);
    }

    @Check("given-clock")
    void asksItsClockEachTime() {
        Instant[] now = {NOON};
        expect.given("invoicer = new Invoicer(a clock in Auckland, where it is 01:00 on 2031-02-01, table)");
        Invoicer invoicer = invoicer(new SetClock(() -> now[0], AUCKLAND), category -> 15);
        dates("invoicer", invoicer, "2031-02-01", "2031-03-03");

        expect.then("the clock moves on by two days");
        now[0] = NOON.plusSeconds(2 * 86_400);
        dates("invoicer", invoicer, "2031-02-03", "2031-03-05");

        expect.given("invoicer = new Invoicer(a clock that passes midnight between any two readings, table)");
        Clock racing = new SetClock(() -> now[0] = now[0].plusSeconds(86_400), AUCKLAND);
        Invoice invoice = invoicer(racing, category -> 15).invoice("books", 1000);
        expect.is(
                "The due date of an invoice dated " + invoice.issued(),
                invoice.due(),
                invoice.issued().plusDays(30));
    }

    @Check("side-by-side")
    void keepsInvoicersApart() {
        expect.given(
                "first = new Invoicer(a clock that shows 2031-01-31, category -> 10)",
                "second = new Invoicer(a clock that shows 2031-02-01, category -> 15)");
        Invoicer first = invoicer(Clock.fixed(NOON, ZoneOffset.UTC), category -> 10);
        Invoicer second = invoicer(Clock.fixed(NOON.plusSeconds(86_400), ZoneOffset.UTC), category -> 15);
        charges("first", first, "books", 1000, 100);
        charges("second", second, "books", 1000, 150);
        dates("first", first, "2031-01-31", "2031-03-02");
        dates("second", second, "2031-02-01", "2031-03-03");
    }

    @Check("refuses-null")
    void refusesMissingCollaborators() {
        expect.thrown("new Invoicer(null, table)", NullPointerException.class, () -> invoicer(null, category -> 15));
        expect.thrown(
                "new Invoicer(clock, null)",
                NullPointerException.class,
                () -> invoicer(Clock.fixed(NOON, AUCKLAND), null));
    }

    @Check("home-shop")
    void leavesTheHomeShopAsItWas() throws Exception {
        // At any hour, one of these two zones has another date than UTC.
        String zone = LocalTime.now(ZoneOffset.UTC).getHour() < 11 ? "GMT-12:00" : "GMT+14:00";
        TimeZone usual = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            expect.given("home = HomeShop.invoicer(), on a machine whose time zone is " + zone);
            invoicesAsAtHome();
        } finally {
            TimeZone.setDefault(usual);
        }
    }

    private void invoicesAsAtHome() throws Exception {
        LocalDate before = LocalDate.now(ZoneId.systemDefault());
        Invoicer home = expect.notNull("HomeShop.invoicer()", HomeShop.invoicer());
        charges("home", home, "books", 1050, 74);
        charges("home", home, "maps", 1001, 190);
        Invoice invoice = home.invoice("books", 1000);
        expect.that(
                !invoice.issued().isBefore(before) && !invoice.issued().isAfter(LocalDate.now(ZoneId.systemDefault())),
                "Its invoice is dated " + invoice.issued() + ", but the date on that machine is " + before + ".");
        expect.is("The due date", invoice.due(), invoice.issued().plusDays(30));
        for (Field field : shape.state(Invoicer.class)) {
            expect.that(
                    !(field.get(home) instanceof Clock clock
                            && clock.equals(Clock.fixed(clock.instant(), clock.getZone()))),
                    "Its clock stands still, so tomorrow's invoices will have today's date.");
        }
    }

    private static Invoicer invoicer(Clock clock, TaxTable table) {
        return new Invoicer(clock, table);
    }

    private void charges(String name, Invoicer invoicer, String category, long net, long tax) {
        String call = name + ".invoice(\"" + category + "\", " + net + ")";
        Invoice invoice = expect.notNull(call, invoicer.invoice(category, net));
        expect.returns(call + ".netCents()", invoice.netCents(), net);
        expect.returns(call + ".taxCents()", invoice.taxCents(), tax);
    }

    private void dates(String name, Invoicer invoicer, String issued, String due) {
        Invoice invoice = expect.notNull(name + ".invoice(...)", invoicer.invoice("books", 1000));
        expect.returns(name + ".invoice(...).issued()", invoice.issued(), LocalDate.parse(issued));
        expect.returns(name + ".invoice(...).due()", invoice.due(), LocalDate.parse(due));
    }

    private static final class SetClock extends Clock {
        private final Supplier<Instant> now;
        private final ZoneId zone;

        SetClock(Supplier<Instant> now, ZoneId zone) {
            this.now = now;
            this.zone = zone;
        }

        @Override
        public Instant instant() {
            return now.get();
        }

        @Override
        public ZoneId getZone() {
            return zone;
        }

        @Override
        public Clock withZone(ZoneId other) {
            return new SetClock(now, other);
        }
    }
}
