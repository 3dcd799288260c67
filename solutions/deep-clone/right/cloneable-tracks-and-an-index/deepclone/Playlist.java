package deepclone;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Tracks in playing order. Subclasses may override any method. */
public class Playlist implements Cloneable {
    private final String name;
    private List<Track> tracks = new ArrayList<>();
    private int selected = -1;

    public Playlist(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Returns the playlist's own tracks, through which they can be edited. */
    public List<Track> tracks() {
        return List.copyOf(tracks);
    }

    /** Adds a track that is not yet in any playlist, at the end. */
    public void add(Track track) {
        tracks.add(track);
    }

    /** Removes the track at a position. If it was selected, none is afterwards. */
    public void remove(int position) {
        tracks.remove(position);
        if (position <= selected) {
            selected = position == selected ? -1 : selected - 1;
        }
    }

    /** Selects the track at a position. It stays selected when others are removed. */
    public void select(int position) {
        selected = Objects.checkIndex(position, tracks.size());
    }

    public Optional<Track> selected() {
        return selected < 0 ? Optional.empty() : Optional.of(tracks.get(selected));
    }

    /** Returns a copy that can be edited without affecting this playlist. */
    @Override
    public Playlist clone() throws CloneNotSupportedException {
        Playlist copy = (Playlist) super.clone();
        copy.tracks = new ArrayList<>(tracks);
        for (int i = 0; i < tracks.size(); i++) {
            copy.tracks.set(i, tracks.get(i).clone());
        }
        return copy;
    }
}
