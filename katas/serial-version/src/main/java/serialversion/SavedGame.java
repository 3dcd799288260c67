package serialversion;

import java.io.Serializable;
import java.util.Objects;

/** A player's progress, which is written to disk with Java serialization. */
public final class SavedGame implements Serializable {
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
}
