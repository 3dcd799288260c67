package grader;

import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import serialversion.SavedGame;

class SerialVersionGrader extends Grader {
    @Check("loads-old")
    void loadsRelease1() throws Exception {
        for (Release1 old : List.of(new Release1("red-fox", 7, 5_000_000_000L), new Release1("guest", 1, 0))) {
            SavedGame game = load(old);
            expect.returns("game.player()", game.player(), old.player);
            expect.returns("game.level()", game.level(), old.level);
            expect.returns("game.score()", game.score(), old.score);
        }
    }

    @Check("default-lives")
    void givesOldGamesThreeLives() throws Exception {
        SavedGame game = load(new Release1("red-fox", 7, 900));
        expect.returns("game.lives()", game.lives(), 3);
        for (int left = 2; left >= 0; left--) {
            expect.then("game.loseLife(), and saving and loading it with release 2");
            game.loseLife();
            game = serial.roundTrip(SavedGame.class, game);
            expect.returns("game.lives()", game.lives(), left);
        }
    }

    @Check("keeps-lives")
    void keepsTheLivesOfANewSave() {
        for (int lives : new int[] {3, 2, 0, 5, 300, 70_000}) {
            expect.given("saving and loading a game at level 2, with 40 points and " + lives + " lives");
            SavedGame game = new SavedGame("guest");
            game.finishLevel(40);
            IntStream.range(lives, 3).forEach(i -> game.loseLife());
            IntStream.range(3, lives).forEach(i -> game.gainLife());
            SavedGame loaded = serial.roundTrip(SavedGame.class, game);
            expect.returns("lives()", loaded.lives(), lives);
            expect.returns("player()", loaded.player(), "guest");
            expect.returns("level()", loaded.level(), 2);
            expect.returns("score()", loaded.score(), 40);
        }
    }

    @Check("old-reads-new")
    void staysReadableByRelease1() throws Exception {
        expect.given("release 2 saves the game of \"red-fox\", at level 2 with 40 points");
        SavedGame game = new SavedGame("red-fox");
        game.finishLevel(40);
        game.loseLife();
        byte[] bytes = serial.replace(serial.write(game), name(SavedGame.class), name(Release1.class));
        Object loaded;
        try {
            loaded = serial.read(bytes);
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage()).replace(Release1.class.getName(), "SavedGame");
            throw new Evidence("Release 1 cannot load it: " + reason);
        }
        if (!(loaded instanceof Release1 old)) {
            throw new Evidence("The file holds a class that release 1 does not have.");
        }
        expect.is("The player in release 1", old.player, "red-fox");
        expect.is("The level in release 1", old.level, 2);
        expect.is("The score in release 1", old.score, 40);
    }

    private SavedGame load(Release1 old) throws IOException {
        expect.given("release 1 saves the game of \"" + old.player + "\", at level " + old.level + " with " + old.score
                + " points");
        byte[] bytes = serial.replace(serial.write(old), name(Release1.class), name(SavedGame.class));
        SavedGame game = expect.succeeds("Loading it", () -> (SavedGame) serial.read(bytes));
        expect.then("release 2 loads it as game");
        return game;
    }

    /** A class's name as a stream spells it: its length, and then its letters. */
    private static byte[] name(Class<?> type) {
        byte[] letters = type.getName().getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(2 + letters.length)
                .putShort((short) letters.length)
                .put(letters)
                .array();
    }

    /** The serial form of release 1, under another name. */
    private static final class Release1 implements Serializable {
        private static final long serialVersionUID = -4127730563188426019L;

        final String player;
        final int level;
        final long score;

        Release1(String player, int level, long score) {
            this.player = player;
            this.level = level;
            this.score = score;
        }
    }
}
