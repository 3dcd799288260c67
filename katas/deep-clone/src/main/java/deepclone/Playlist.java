package deepclone;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tracks in playing order. Subclasses may override any method. */
public class Playlist implements Cloneable {
    private final String name;
    private final List<Track> tracks = new ArrayList<>();
    private Track selected;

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
        if (tracks.remove(position).equals(selected)) {
            selected = null;
        }
    }

    /** Selects the track at a position. It stays selected when others are removed. */
    public void select(int position) {
        selected = tracks.get(position);
    }

    public Optional<Track> selected() {
        return Optional.ofNullable(selected);
    }

    /** Returns a copy that can be edited without affecting this playlist. */
    @Override
    public Playlist clone() {
        try {
            return (Playlist) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError("Playlist is Cloneable", e);
        }
    }
}
