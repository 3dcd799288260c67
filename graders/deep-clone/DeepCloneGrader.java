package grader;

import deepclone.Playlist;
import deepclone.Track;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;

class DeepCloneGrader extends Grader {
    private static final String SET_UP = "original = a playlist of Intro, Anthem and Anthem again";

    @Check("same-content")
    void startsAlike() throws Exception {
        expect.given(SET_UP, "copy = original.clone()");
        Playlist original = filled(new Playlist("Saturday"));
        List<String> before = content(original);
        Playlist copy = cloneOf(original);
        expect.returns("copy.name()", copy.name(), "Saturday");
        expect.is("The copy", content(copy), before);
        expect.is("The original", content(original), before);

        expect.given("copy = new Playlist(\"Empty\").clone()");
        expect.is("The copy", content(cloneOf(new Playlist("Empty"))), List.of());
    }

    @Check("own-list")
    void hasItsOwnList() throws Exception {
        staysApart("add(new Track(\"Encore\"))", playlist -> playlist.add(new Track("Encore")));
        staysApart("remove(0)", playlist -> playlist.remove(0));
    }

    @Check("own-tracks")
    void hasItsOwnTracks() throws Exception {
        for (int position = 0; position < 3; position++) {
            int at = position;
            String track = "tracks().get(" + at + ")";
            staysApart(
                    track + ".setGain(9)", playlist -> playlist.tracks().get(at).setGain(9));
            staysApart(
                    track + ".addCue(99)", playlist -> playlist.tracks().get(at).addCue(99));
        }
    }

    @Check("own-selection")
    @SuppressWarnings("ReferenceEquality") // Identity is the point.
    void selectsItsOwnTrack() throws Exception {
        expect.given(SET_UP, "copy = original.clone()");
        Playlist original = filled(new Playlist("Saturday"));
        expect.returns("copy.selected()", cloneOf(original).selected(), Optional.empty());

        for (int position = 2; position >= 0; position--) {
            expect.given(SET_UP, "original.select(" + position + ")", "copy = original.clone()");
            original.select(position);
            Playlist copy = cloneOf(original);
            Track selected = copy.selected().orElseThrow(() -> new Evidence("The copy has no selected track."));
            expect.that(
                    original.selected().orElse(null) == original.tracks().get(position),
                    "The original's selection has changed.");
            expect.that(selected != original.tracks().get(position), "copy.selected() is a track of the original.");
            expect.that(
                    selected == copy.tracks().get(position),
                    "copy.selected() is not the same object as copy.tracks().get(" + position + ").");

            if (position > 0) {
                expect.then("copy.remove(0)");
                copy.remove(0);
                expect.that(copy.selected().orElse(null) == selected, "The copy's selection has changed.");
            }
        }
    }

    @Check("subclasses")
    void keepsTheClassAndItsFields() throws Exception {
        class CountingPlaylist extends Playlist {
            int edits;

            CountingPlaylist() {
                super("Saturday");
            }

            @Override
            public void add(Track track) {
                edits++;
                super.add(track);
            }

            @Override
            public void select(int position) {
                edits++;
                super.select(position);
            }
        }
        expect.given(
                "CountingPlaylist extends Playlist, and counts calls of add and select in a field, edits",
                "original = a CountingPlaylist, after three adds and one select",
                "copy = original.clone()");
        CountingPlaylist original = new CountingPlaylist();
        filled(original).select(1);
        Playlist copy = cloneOf(original);
        expect.is("The copy's class", copy.getClass(), CountingPlaylist.class);
        expect.is("copy.edits", ((CountingPlaylist) copy).edits, 4);
        expect.is("original.edits", original.edits, 4);
        expect.is("The copy", content(copy), content(original));
        keepsWhatASubclassHides();
    }

    private void keepsWhatASubclassHides() throws Exception {
        class LockablePlaylist extends Playlist {
            boolean locked;

            LockablePlaylist() {
                super("Saturday");
            }

            @Override
            public List<Track> tracks() {
                return locked ? List.of() : super.tracks();
            }

            @Override
            public Optional<Track> selected() {
                return locked ? Optional.empty() : super.selected();
            }
        }
        expect.given(
                "LockablePlaylist extends Playlist; while it is locked, tracks() and selected() show nothing",
                "original = a locked LockablePlaylist of three tracks, with the second one selected",
                "copy = original.clone()",
                "both are unlocked");
        LockablePlaylist original = new LockablePlaylist();
        filled(original).select(1);
        original.locked = true;
        LockablePlaylist copy = (LockablePlaylist) cloneOf(original);
        original.locked = false;
        copy.locked = false;
        expect.is("The copy", content(copy), content(original));
        expect.that(
                copy.selected().equals(Optional.of(copy.tracks().get(1))),
                "copy.selected() is not the copy's second track.");
    }

    private void staysApart(String call, Consumer<Playlist> edit) throws Exception {
        for (boolean editsCopy : new boolean[] {true, false}) {
            expect.given(SET_UP, "copy = original.clone()", (editsCopy ? "copy." : "original.") + call);
            Playlist original = filled(new Playlist("Saturday"));
            Playlist copy = cloneOf(original);
            Playlist edited = editsCopy ? copy : original;
            Playlist other = editsCopy ? original : copy;
            List<String> before = content(other);
            List<String> editedBefore = content(edited);
            edit.accept(edited);
            expect.is(editsCopy ? "The original" : "The copy", content(other), before);
            expect.that(
                    !content(edited).equals(editedBefore), "The edit had no effect on the playlist that it was for.");
        }
    }

    private Playlist cloneOf(Playlist playlist) throws Exception {
        return (Playlist) expect.notNull("clone()", playlist.clone());
    }

    /** The last two tracks look alike, so that only their positions tell them apart. */
    private static Playlist filled(Playlist playlist) {
        playlist.add(new Track("Intro"));
        for (int i = 0; i < 2; i++) {
            Track track = new Track("Anthem");
            track.setGain(-3);
            track.addCue(45);
            track.addCue(12);
            playlist.add(track);
        }
        return playlist;
    }

    private static List<String> content(Playlist playlist) {
        return playlist.tracks().stream()
                .map(track -> track.title() + " " + track.gain() + "dB " + track.cues())
                .toList();
    }
}
