package grader;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import kata.probe.Suppressions;
import listsoverarrays.Playout;

class ListsOverArraysGrader extends Grader {
    private final Suppressions suppressions = new Suppressions(syntax);

    @Check("mixed-lists")
    void worksOnMixedTracks() throws Exception {
        List<?> results = (List<?>) client.run("""
                List<Track> hour = new ArrayList<>(List.of(
                        new Song("a", 241), new Song("b", 240), new Jingle("c", 9), new Song("d", 600)));
                int seconds = Playout.totalSeconds(hour);
                List<Track> rest = Playout.fitting(hour, 240);
                List<String> fits = rest.stream().map(Track::title).toList();
                Jingle ident = new Jingle("ident", 8);
                int replaced = Playout.replaceLong(hour, 240, ident);
                List<String> titles = hour.stream().map(Track::title).toList();
                int replacedAgain = Playout.replaceLong(hour, 240, ident);
                return List.of(seconds, fits, replaced, titles, replacedAgain);
                """);
        expect.is("seconds", results.get(0), 1_090);
        expect.is("fits", results.get(1), List.of("b", "c"));
        expect.is("replaced", results.get(2), 2);
        expect.is("titles", results.get(3), List.of("ident", "b", "c", "ident"));
        expect.is("replacedAgain", results.get(4), 0);
    }

    @Check("song-lists")
    void worksOnOneKindOfTrack() throws Exception {
        List<?> results = (List<?>) client.run("""
                List<Song> songs = new ArrayList<>(List.of(new Song("a", 100), new Song("b", 500)));
                List<Song> rest = Playout.fitting(songs, 180);
                List<String> fits = rest.stream().map(Song::title).toList();
                Playout.replaceLong(songs, 180, new Song("edit", 170));
                int seconds = Playout.totalSeconds(songs);
                record Advert(String title, int seconds) implements Track {}
                List<Advert> adverts = new ArrayList<>();
                Playout.replaceLong(adverts, 30, new Advert("trailer", 20));
                List<Advert> brief = Playout.fitting(adverts, 30);
                return List.of(fits, seconds, Playout.totalSeconds(adverts));
                """);
        expect.is("fits", results.get(0), List.of("a"));
        expect.is("seconds", results.get(1), 270);
        expect.returns("Playout.totalSeconds(adverts)", results.get(2), 0);
    }

    @Check("misuse")
    void refusesAStandInOfAnotherKind() {
        client.rejects("""
                List<Song> songs = new ArrayList<>();
                Playout.replaceLong(songs, 300, new Song("edit", 170));
                """, "Playout.replaceLong(songs, 300, new Jingle(\"ident\", 8));", Refusal.TYPES);
    }

    @Check("no-arrays")
    void offersNoArrayVersion() {
        shape.forbid(
                shape.members(Playout.class).stream()
                        .filter(member -> member instanceof Method method && shape.isOpen(method) && hasArray(method))
                        .toList(),
                "These methods still take or return an array:");
    }

    @Check("nothing-unchecked")
    void needsNoUncheckedCast() {
        client.noWarnings("unchecked", "rawtypes");
        suppressions.none("unchecked", "rawtypes");
    }

    private static boolean hasArray(Method method) {
        return method.getReturnType().isArray()
                || Arrays.stream(method.getParameterTypes()).anyMatch(Class::isArray);
    }
}
