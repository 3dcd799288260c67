package grader;

import java.util.function.Consumer;
import kata.probe.Check;
import kata.probe.Grader;
import validateparameters.Episode;

class ValidateParametersGrader extends Grader {
    private static final String TAKE = "take = new float[] {8, 4, 2, 1}";

    @Check("valid-clips")
    void acceptsEverythingUpToTheLimits() {
        for (int offset = 0; offset <= 4; offset++) {
            for (int length = 0; offset + length <= 4; length++) {
                for (double gain : new double[] {1, 0.5, 0, Double.MIN_VALUE}) {
                    expect.given(TAKE, "episode = new Episode(1)", "episode.add(take, 0, 1, 1.0)");
                    Episode episode = new Episode(1);
                    episode.add(take(), 0, 1, 1.0);
                    expect.then(add(offset, length, gain));
                    episode.add(take(), offset, length, gain);

                    float[] mix = new float[1 + length];
                    mix[0] = 8;
                    for (int i = 0; i < length; i++) {
                        mix[1 + i] = (float) (take()[offset + i] * gain);
                    }
                    expect.returns("episode.render()", episode.render(), mix);
                    expect.returns("episode.millis()", episode.millis(), 1000 * mix.length);
                }
            }
        }
        expect.given(TAKE, "episode = new Episode(1)", add(0, 4, -0.0) + ", whose gain is equal to 0");
        new Episode(1).add(take(), 0, 4, -0.0);
    }

    @Check("rate-and-null")
    void refusesABadRateAndANullTake() {
        for (int rate : new int[] {0, -1, Integer.MIN_VALUE}) {
            expect.thrown("new Episode(" + rate + ")", IllegalArgumentException.class, () -> new Episode(rate));
        }
        for (int length : new int[] {2, 0}) {
            expect.thrown(
                    "episode.add(null, 0, " + length + ", 1.0)",
                    NullPointerException.class,
                    () -> new Episode(8000).add(null, 0, length, 1.0));
        }
    }

    @Check("bounds")
    void refusesAClipOutsideItsTake() {
        int max = Integer.MAX_VALUE;
        expect.given(TAKE);
        for (int[] clip : new int[][] {{2, 3}, {0, 5}, {-1, 2}, {2, -1}, {5, 0}, {-1, 0}, {1, max}, {max, 1}}) {
            expect.thrown(
                    add(clip[0], clip[1], 1.0),
                    IndexOutOfBoundsException.class,
                    () -> new Episode(8000).add(take(), clip[0], clip[1], 1.0));
        }
    }

    @Check("gain")
    void refusesAGainOutsideItsRange() {
        expect.given(TAKE);
        for (double gain : new double[] {1.5, -0.5, Double.NaN, Double.POSITIVE_INFINITY, Math.nextUp(1.0), -1e-300}) {
            for (int length : new int[] {4, 0}) {
                expect.thrown(
                        add(0, length, gain),
                        IllegalArgumentException.class,
                        () -> new Episode(8000).add(take(), 0, length, gain));
            }
        }
    }

    @Check("no-trace")
    void keepsNothingOfARefusedClip() {
        leavesNoTrace(add(0, 2, 7.0), episode -> episode.add(take(), 0, 2, 7.0));
        leavesNoTrace(add(3, 2, 1.0), episode -> episode.add(take(), 3, 2, 1.0));
        leavesNoTrace("episode.add(null, 0, 2, 1.0)", episode -> episode.add(null, 0, 2, 1.0));
    }

    private void leavesNoTrace(String call, Consumer<Episode> badCall) {
        expect.given(TAKE, "episode = new Episode(1)", add(0, 2, 1.0), call + ", which is to be refused");
        Episode episode = new Episode(1);
        episode.add(take(), 0, 2, 1.0);
        expect.attempt(() -> badCall.accept(episode));
        expect.returns("episode.millis()", episode.millis(), 2000);
        expect.returns("episode.render()", episode.render(), new float[] {8, 4});
    }

    private static float[] take() {
        return new float[] {8, 4, 2, 1};
    }

    private static String add(int offset, int length, double gain) {
        return "episode.add(take, " + offset + ", " + length + ", " + gain + ")";
    }
}
