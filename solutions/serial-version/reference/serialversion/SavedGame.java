package serialversion;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;

/** A player's progress, which is written to disk with Java serialization. */
public final class SavedGame implements Serializable {
    /** The value that was computed for release 1, which declared none. Every saved game carries it. */
    @Serial
    private static final long serialVersionUID = -4127730563188426019L;

    private static final int STARTING_LIVES = 3;

    private String player;
    private int level = 1;
    private long score;
    private int lives = STARTING_LIVES;

    /** Starts a game at level 1, with no score and 3 lives. */
    public SavedGame(String player) {
        this.player = Objects.requireNonNull(player, "player");
    }

    /** Moves on to the next level, and adds the points to the score. */
    public void finishLevel(long points) {
        level++;
        score += points;
    }

    /** Takes a life away, if there is one left. */
    public void loseLife() {
        lives = Math.max(0, lives - 1);
    }

    /** Adds a life. There is no upper limit. */
    public void gainLife() {
        lives++;
    }

    public String player() {
        return player;
    }

    public int level() {
        return level;
    }

    public long score() {
        return score;
    }

    public int lives() {
        return lives;
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        ObjectInputStream.GetField fields = in.readFields();
        player = (String) fields.get("player", null);
        level = fields.get("level", 1);
        score = fields.get("score", 0L);
        lives = fields.get("lives", STARTING_LIVES); // Release 1 did not save this.
    }
}
