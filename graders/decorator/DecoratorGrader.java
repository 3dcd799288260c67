package grader;

import decorator.Caching;
import decorator.Logging;
import decorator.Retrying;
import decorator.TileClient;
import decorator.TileSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kata.probe.Check;
import kata.probe.Draw;
import kata.probe.Evidence;
import kata.probe.Grader;

class DecoratorGrader extends Grader {
    private static final int MANY = 3_000;
    private static final String CACHING = "new Caching(%s)";
    private static final String LOGGING = "new Logging(%s, log)";
    private static final String TWICE = "new Retrying(%s, 2)";
    private static final String THRICE = "new Retrying(%s, 3)";
    private static final String ONCE = "new Retrying(%s, 1)";
    private static final String STAMPING = "new Watermark(%s)";

    @Check("old-client")
    void keepsTheOldStack() throws Exception {
        property.holds(
                60,
                draw -> actsLike(
                        draw,
                        "new TileClient(server, log)",
                        List.of(THRICE, CACHING, LOGGING),
                        server -> new TileClient(server, server::log)));
        expect.given("the server's credit is \"Survey 0\"");
        expect.returns(
                "new TileClient(server, log).credit()", new TileClient(new Server(), line -> {}).credit(), "Survey 0");
    }

    @Check("each-alone")
    void eachDoesOneJob() throws Exception {
        for (String layer : List.of(LOGGING, CACHING, THRICE, TWICE, ONCE)) {
            property.holds(40, draw -> stacks(draw, List.of(layer)));
        }
        remembersEveryTile();
    }

    private void remembersEveryTile() throws IOException {
        expect.given(
                "tiles = new Caching(server)",
                MANY + " different tiles are fetched",
                "the garbage collector runs",
                "the same tiles are fetched again");
        Server server = new Server();
        TileSource tiles = new Caching(server);
        int asked = 0;
        for (int round = 0; round < 2; round++) {
            if (round == 1) {
                System.gc();
            }
            for (int tile = 0; tile < MANY; tile++) {
                server.prepare(0);
                tiles.fetch("12/0/" + tile);
                asked += server.calls;
            }
        }
        expect.is("The number of fetches that reached the server", asked, MANY);
    }

    @Check("any-order")
    void stacksInAnyOrder() throws Exception {
        property.holds(
                200,
                draw -> stacks(draw, draw.list(2, 5, () -> draw.oneOf(List.of(LOGGING, CACHING, TWICE, STAMPING)))));
    }

    @Check("forwards-credit")
    void passesTheCreditOn() {
        for (String layer : List.of(LOGGING, CACHING, TWICE)) {
            Server server = new Server();
            TileSource tiles = wrap(layer, server, server);
            expect.given("tiles = " + layer.formatted("server"));
            for (server.edition = 1; server.edition <= 2; server.edition++) {
                expect.then("the server's credit becomes \"" + server.credit() + "\"");
                expect.returns("tiles.credit()", tiles.credit(), server.credit());
            }
        }
    }

    private void stacks(Draw draw, List<String> layers) {
        String code = "server";
        for (String layer : layers) {
            code = layer.formatted(code);
        }
        actsLike(draw, code, layers, server -> {
            TileSource tiles = server;
            for (String layer : layers) {
                tiles = wrap(layer, tiles, server);
            }
            return tiles;
        });
    }

    /** Runs the learner's stack and a model of these layers, innermost first, on two servers that behave alike. */
    private void actsLike(Draw draw, String code, List<String> layers, Function<Server, TileSource> maker) {
        TileSource other = maker.apply(new Server());
        expect.attempt(() -> other.fetch("a"));
        expect.attempt(() -> other.fetch("b"));
        Server real = new Server();
        Server twin = new Server();
        expect.given("tiles = " + code, "(a second stack like it, on another server, has fetched a and b)");
        TileSource tiles = maker.apply(real);
        TileSource model = twin;
        for (String layer : layers) {
            model = model(layer, model, twin);
        }
        for (int[] move : draw.list(1, 5, () -> new int[] {draw.between(0, 1), draw.between(0, 5)})) {
            String key = move[0] == 0 ? "a" : "b";
            real.prepare(move[1]);
            twin.prepare(move[1]);
            expect.then("tiles.fetch(\"" + key + "\")" + Server.MOODS.get(move[1]));
            String outcome = outcome(tiles, key);
            String wanted = outcome(model, key);
            expect.is("What happened during the last fetch", real.events, twin.events);
            expect.that(
                    outcome.equals(wanted),
                    "The last fetch " + outcome + ", but should have " + wanted.replace("threw", "thrown") + ".");
        }
    }

    private String outcome(TileSource tiles, String key) {
        try {
            return "returned " + expect.show(tiles.fetch(key));
        } catch (IOException | RuntimeException e) {
            return "threw " + expect.show(e);
        }
    }

    private static TileSource wrap(String layer, TileSource inner, Server server) {
        return switch (layer) {
            case LOGGING -> new Logging(inner, server::log);
            case CACHING -> new Caching(inner);
            case STAMPING -> model(layer, inner, server);
            default -> new Retrying(inner, attempts(layer));
        };
    }

    private static TileSource model(String layer, TileSource inner, Server server) {
        Map<String, String> cache = new HashMap<>();
        return key -> switch (layer) {
            case LOGGING -> {
                server.log("fetch " + key);
                yield inner.fetch(key);
            }
            case CACHING -> {
                if (!cache.containsKey(key)) {
                    cache.put(key, inner.fetch(key));
                }
                yield cache.get(key);
            }
            case STAMPING -> {
                server.events.add("watermark: " + key);
                yield inner.fetch(key) + "*";
            }
            default -> retry(inner, key, attempts(layer));
        };
    }

    private static String retry(TileSource inner, String key, int attempts) throws IOException {
        try {
            return inner.fetch(key);
        } catch (IOException e) {
            if (attempts == 1) {
                throw e;
            }
            return retry(inner, key, attempts - 1);
        }
    }

    private static int attempts(String layer) {
        return List.of(ONCE, TWICE, THRICE).indexOf(layer) + 1;
    }

    private static final class Server implements TileSource {
        private static final List<String> MOODS = List.of(
                "",
                ", while the server fails once",
                ", while the server fails twice",
                ", while the server fails 3 times",
                ", while the server fails 4 times",
                ", while the server has a bug and throws IllegalStateException");

        private final List<String> events = new ArrayList<>();
        private int mood;
        private int calls;
        private int edition;

        void prepare(int nextMood) {
            mood = nextMood;
            calls = 0;
            events.clear();
        }

        void log(String line) {
            events.add("log: " + line);
        }

        @Override
        public String fetch(String key) throws IOException {
            events.add("server: " + key);
            if (++calls > 100) {
                throw new Evidence("The server was asked more than 100 times for one tile.");
            }
            if (mood == MOODS.size() - 1) {
                throw new IllegalStateException("bug");
            }
            if (calls <= mood) {
                throw new IOException("time-out " + calls);
            }
            return "tile " + key;
        }

        @Override
        public String credit() {
            return "Survey " + edition;
        }
    }
}
