package grader;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import taggedclass.Payment;
import taggedclass.Receipt;

class TaggedClassGrader extends Grader {
    private static final List<String> KINDS = List.of("card", "transfer", "voucher");
    private static final List<String> TEXTS = List.of("4242", "0071", "9310", "5566");
    private static final List<String> OLD_GETTERS = List.of("kind", "lastFour", "iban", "instant", "code");

    @Check("same-results")
    void keepsAmountsFeesAndLines() throws Exception {
        property.holds(80, draw -> {
            String kind = draw.oneOf(KINDS);
            int cents = draw.between(1, 200_000);
            String text = draw.text("0123456789", 4, 4);
            boolean instant = draw.flag();
            expect.given("payment = " + code(kind, cents, text, instant));
            Payment payment = make(kind, cents, text, instant);
            int fee = kind.equals("card") ? 20 + cents / 50 : kind.equals("voucher") ? cents / 20 : instant ? 90 : 35;
            String source = switch (kind) {
                case "card" -> "card ending ";
                case "voucher" -> "voucher ";
                default -> instant ? "instant transfer from " : "transfer from ";
            };
            expect.returns("payment.cents()", payment.cents(), cents);
            expect.returns("payment.fee()", payment.fee(), fee);
            expect.returns(
                    "Receipt.line(payment)",
                    Receipt.line(payment),
                    String.format(Locale.ROOT, "%d.%02d by %s%s", cents / 100, cents % 100, source, text));
        });
    }

    @Check("still-validates")
    void refusesBadArguments() {
        for (String kind : KINDS) {
            for (boolean instant : new boolean[] {false, true}) {
                for (int cents : new int[] {0, -500}) {
                    expect.thrown(
                            code(kind, cents, "4242", instant),
                            IllegalArgumentException.class,
                            () -> make(kind, cents, "4242", instant));
                }
                expect.thrown(
                        code(kind, 500, null, instant),
                        NullPointerException.class,
                        () -> make(kind, 500, null, instant));
                expect.succeeds(code(kind, 1, "4242", instant), () -> make(kind, 1, "4242", instant));
            }
        }
    }

    @Check("type-per-kind")
    void sharesNoClassBetweenKinds() {
        Map<Class<?>, String> kindOfClass = new HashMap<>();
        for (String kind : KINDS) {
            for (Payment payment : samples(kind)) {
                String first = kindOfClass.computeIfAbsent(payment.getClass(), type -> kind);
                expect.that(
                        first.equals(kind),
                        () -> "Payment." + first + "(...) and Payment." + kind + "(...) return objects of one class, "
                                + shape.describe(payment.getClass()) + ".");
            }
        }
    }

    @Check("own-fields")
    void hasOnlyFieldsThatVary() throws Exception {
        for (String kind : KINDS) {
            Map<Field, List<Object>> values = new LinkedHashMap<>();
            for (Payment payment : samples(kind)) {
                for (Field field : shape.state(payment.getClass())) {
                    values.computeIfAbsent(field, unused -> new ArrayList<>()).add(field.get(payment));
                }
            }
            StringBuilder constant = new StringBuilder();
            values.forEach((field, seen) -> {
                if (allEqual(seen)) {
                    constant.append("\n    " + shape.describe(field) + " is always " + expect.show(seen.get(0)));
                }
            });
            expect.that(
                    constant.isEmpty(),
                    () -> "Whatever is passed to Payment." + kind + "(...), these fields say nothing about it:"
                            + constant);
        }
    }

    @Check("own-methods")
    void hasOnlyMethodsThatSuitIt() throws Exception {
        shape.forbid(
                getters(Payment.class).stream()
                        .filter(method -> OLD_GETTERS.contains(method.getName()))
                        .toList(),
                "These can still be called on any Payment:");
        for (String kind : KINDS) {
            Map<Method, List<Object>> answers = new LinkedHashMap<>();
            for (Payment payment : samples(kind)) {
                for (Method method : getters(payment.getClass())) {
                    answers.computeIfAbsent(method, unused -> new ArrayList<>()).add(answer(method, payment));
                }
            }
            answers.forEach((method, seen) -> {
                Object first = seen.get(0);
                boolean tag = method.getName().equals("kind") || (first instanceof Enum<?> && allEqual(seen));
                if (tag || seen.stream().allMatch(answer -> answer == null || answer instanceof Throwable)) {
                    throw new Evidence("For every " + kind + ", this method "
                            + (first instanceof Throwable ? "throws " : "returns ") + expect.show(first)
                            + (tag ? ", so it is a tag:" : ":") + "\n    " + shape.describe(method));
                }
            });
        }
        for (Method method : getters(Payment.class)) {
            if (!Modifier.isPrivate(method.getModifiers())) {
                suitsEveryKind(method);
            }
        }
    }

    /** Finds an old getter under a new name, with a stand-in for the other kinds, and a tag in the form of a flag. */
    private void suitsEveryKind(Method method) throws IllegalAccessException {
        Map<String, Object> fixed = new LinkedHashMap<>();
        List<String> echoing = new ArrayList<>();
        for (String kind : KINDS) {
            List<Object> seen = new ArrayList<>();
            for (Payment payment : samples(kind)) {
                seen.add(answer(method, payment));
            }
            List<?> plain = seen.stream()
                    .map(answer -> answer instanceof Optional<?> optional ? optional.orElse(null) : answer)
                    .toList();
            if (allEqual(seen)) {
                fixed.put(kind, seen.get(0));
            } else if (plain.equals(TEXTS) || plain.equals(List.of(false, true, false, true))) {
                echoing.add(kind);
            }
        }
        if (!echoing.isEmpty() && !fixed.isEmpty()) {
            String other = fixed.keySet().iterator().next();
            throw new Evidence("This method is about a " + echoing.get(0)
                    + ", but can be called on any Payment. For every " + other + " it returns "
                    + expect.show(fixed.get(other)) + ":\n    " + shape.describe(method));
        }
        expect.that(
                fixed.size() < KINDS.size() || !fixed.values().containsAll(List.of(true, false)),
                () -> "This method says only which kind a payment is, so it is a tag:\n    " + shape.describe(method));
    }

    /** The learner's instance methods that take nothing and return something, inherited ones too. */
    private List<Method> getters(Class<?> type) {
        return shape.types().stream()
                .filter(owner -> owner.isAssignableFrom(type))
                .flatMap(owner -> shape.members(owner).stream())
                .filter(member -> member instanceof Method && !Modifier.isStatic(member.getModifiers()))
                .map(Method.class::cast)
                .filter(method -> method.getParameterCount() == 0 && method.getReturnType() != void.class)
                .toList();
    }

    private static Object answer(Method method, Payment payment) throws IllegalAccessException {
        method.setAccessible(true);
        try {
            return method.invoke(payment);
        } catch (InvocationTargetException e) {
            return e.getCause();
        }
    }

    private static boolean allEqual(List<Object> values) {
        return values.stream().allMatch(value -> Objects.deepEquals(value, values.get(0)));
    }

    private List<Payment> samples(String kind) {
        return List.of(
                make(kind, 1250, TEXTS.get(0), false),
                make(kind, 99, TEXTS.get(1), true),
                make(kind, 80_005, TEXTS.get(2), false),
                make(kind, 4_321, TEXTS.get(3), true));
    }

    private Payment make(String kind, int cents, String text, boolean instant) {
        Payment payment = switch (kind) {
            case "card" -> Payment.card(cents, text);
            case "voucher" -> Payment.voucher(cents, text);
            default -> Payment.transfer(cents, text, instant);
        };
        return expect.notNull(code(kind, cents, text, instant), payment);
    }

    private String code(String kind, int cents, String text, boolean instant) {
        return "Payment." + kind + "(" + cents + ", " + expect.show(text)
                + (kind.equals("transfer") ? ", " + instant : "") + ")";
    }
}
