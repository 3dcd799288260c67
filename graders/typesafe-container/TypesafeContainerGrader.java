package grader;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;

class TypesafeContainerGrader extends Grader {
    private static final String SET_UP = """
            Key<Integer> retries = Key.of("retries", Integer.class);
            Attributes attributes = new Attributes();
            attributes.put(retries, 2);
            """;

    @Check("typed-keys")
    void needsNoCasts() throws Exception {
        Object read = client.run(SET_UP + """
                Key<CharSequence> path = Key.of("path", CharSequence.class);
                attributes.put(path, "/cart");
                Optional<Integer> count = attributes.get(retries);
                int length = attributes.get(path).orElseThrow().length();
                return Arrays.asList(count, length);
                """);
        expect.is("The result", read, List.of(Optional.of(2), 5));
    }

    @Check("wrong-types")
    void refusesOtherTypes() {
        client.rejects(SET_UP, "attributes.put(retries, \"two\");", Refusal.TYPES);
        client.rejects(SET_UP, "Optional<String> count = attributes.get(retries);", Refusal.TYPES);
        client.rejects(SET_UP, "Key<String> user = Key.of(\"user\", Long.class);", Refusal.TYPES);
        client.rejects(SET_UP, "attributes.put(\"retries\", 3);", Refusal.TYPES);
        shape.forbid(
                Stream.of("get", "remove")
                        .flatMap(name -> shape.methods(shape.type("typesafecontainer.Attributes"), name).stream())
                        .filter(method -> method.getParameterCount() == 1
                                && method.getParameterTypes()[0].isAssignableFrom(String.class))
                        .toList(),
                "Callers can still use a plain name for a key:");
    }

    @Check("key-identity")
    void tellsKeysApartByNameAndClass() throws Exception {
        List<?> read = (List<?>) client.run("""
                Attributes attributes = new Attributes();
                attributes.put(Key.of("user", String.class), "u-17");
                attributes.put(Key.of("user", Long.class), 4711L);
                attributes.put(Key.of("tenant", String.class), "north");
                var user = attributes.get(Key.of(new String("user"), String.class));
                var userId = attributes.get(Key.of("user", Long.class));
                var neverPut = attributes.get(Key.of("tenant", CharSequence.class));
                attributes.remove(Key.of("user", Long.class));
                var userAfterRemove = attributes.get(Key.of("user", String.class));
                return Arrays.asList(user, userId, neverPut, userAfterRemove);
                """);
        expect.is("user", read.get(0), Optional.of("u-17"));
        expect.is("userId", read.get(1), Optional.of(4711L));
        expect.is("neverPut", read.get(2), Optional.empty());
        expect.is("userAfterRemove", read.get(3), Optional.of("u-17"));

        List<?> alike = (List<?>) client.run("""
                class Login { record Id(int number) {} }
                class Billing { record Id(int number) {} }
                Attributes attributes = new Attributes();
                attributes.put(Key.of("id", Login.Id.class), new Login.Id(1));
                attributes.remove(Key.of("id", Billing.Id.class));
                var loginId = attributes.get(Key.of("id", Login.Id.class)).map(Login.Id::number);
                attributes.put(Key.of("Aa", String.class), "first");
                var sameHashCode = attributes.get(Key.of("BB", String.class));
                return Arrays.asList(loginId, sameHashCode);
                """);
        expect.is("loginId", alike.get(0), Optional.of(1));
        expect.is("sameHashCode", alike.get(1), Optional.empty());
    }

    @Check("raw-caller")
    void checksEachValueOnTheWayIn() throws Exception {
        List<?> read = (List<?>) client.run(SET_UP + """
                @SuppressWarnings({"rawtypes", "unchecked"})
                Runnable oldPlugIn = () -> attributes.put((Key) retries, "three");
                try {
                    oldPlugIn.run();
                    return List.of();
                } catch (ClassCastException refused) {
                    return Arrays.asList(attributes.get(retries));
                }
                """);
        expect.that(!read.isEmpty(), "The old plug-in's put threw nothing, but should have thrown ClassCastException.");
        expect.returns("After the refused put, attributes.get(retries)", read.get(0), Optional.of(2));
    }

    @Check("keeps-contract")
    void behavesAsBefore() throws Exception {
        List<?> read = (List<?>) client.run(SET_UP + """
                attributes.put(retries, 3);
                var replaced = attributes.get(retries);
                var otherRequest = new Attributes().get(retries);
                attributes.remove(retries);
                var removed = attributes.get(retries);
                boolean nullRefused = false;
                try { attributes.put(retries, null); } catch (NullPointerException e) { nullRefused = true; }
                return Arrays.asList(replaced, otherRequest, removed, nullRefused);
                """);
        expect.is("replaced", read.get(0), Optional.of(3));
        expect.is("otherRequest", read.get(1), Optional.empty());
        expect.is("removed", read.get(2), Optional.empty());
        expect.that(read.get(3).equals(true), "attributes.put(retries, null) should have thrown NullPointerException.");
    }
}
