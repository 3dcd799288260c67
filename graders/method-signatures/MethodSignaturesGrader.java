package grader;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import methodsignatures.Corner;
import methodsignatures.Crop;
import methodsignatures.Format;
import methodsignatures.ImageUrls;
import methodsignatures.Size;
import methodsignatures.Tone;

class MethodSignaturesGrader extends Grader {
    @Check("urls")
    void buildsTheSameAddresses() throws Exception {
        property.holds(40, draw -> {
            String name = draw.oneOf(List.of("sandal", "hat"));
            int[] at = {draw.between(0, 900), draw.between(0, 900), draw.between(1, 900), draw.between(1, 900)};
            boolean grey = draw.flag();
            boolean png = draw.flag();
            expect.given("crop = " + code(at));
            expect.returns(
                    "ImageUrls.url(\"" + name + "\", crop, Tone." + (grey ? "GREY" : "COLOUR") + ", Format."
                            + (png ? "PNG" : "JPEG") + ")",
                    ImageUrls.url(name, crop(at), grey ? Tone.GREY : Tone.COLOUR, png ? Format.PNG : Format.JPEG),
                    "/img/" + name + (png ? ".png" : ".jpg") + "?crop=" + at[0] + "," + at[1] + "," + at[2] + "x"
                            + at[3] + (grey ? "&tone=grey" : ""));
        });
    }

    @Check("fits")
    void tellsWhetherACropFits() {
        int max = Integer.MAX_VALUE;
        int[][] crops = {
            {0, 0, 80, 60},
            {10, 20, 70, 40},
            {10, 20, 71, 40},
            {10, 20, 70, 41},
            {79, 59, 1, 1},
            {0, 0, 60, 80},
            {80, 0, 1, 1},
            {1, 1, max, 1},
            {1, 1, 1, max}
        };
        for (int[] at : crops) {
            expect.given("crop = " + code(at));
            expect.returns(
                    "ImageUrls.fits(new Size(80, 60), crop)",
                    ImageUrls.fits(new Size(80, 60), crop(at)),
                    at[2] <= 80 - at[0] && at[3] <= 60 - at[1]);
        }
    }

    @Check("validates")
    void refusesBadCornersAndSizes() {
        for (int[] at : new int[][] {{-1, 0, 5, 5}, {0, -1, 5, 5}, {0, 0, 0, 5}, {0, 0, 5, 0}, {0, 0, -5, -5}}) {
            expect.thrown(
                    "Making " + code(at) + " and passing it to url",
                    IllegalArgumentException.class,
                    () -> ImageUrls.url("hat", crop(at), Tone.GREY, Format.PNG));
            expect.thrown(
                    "Making " + code(at) + " and passing it to fits",
                    IllegalArgumentException.class,
                    () -> ImageUrls.fits(new Size(80, 60), crop(at)));
        }
        expect.given("crop = " + code(new int[] {0, 0, 5, 5}));
        for (int[] picture : new int[][] {{0, 60}, {80, 0}, {-80, 60}, {80, -60}}) {
            expect.thrown(
                    "ImageUrls.fits(new Size(" + picture[0] + ", " + picture[1] + "), crop)",
                    IllegalArgumentException.class,
                    () -> ImageUrls.fits(new Size(picture[0], picture[1]), crop(0, 0, 5, 5)));
        }
    }

    @Check("swaps-refused")
    void letsTheCompilerCatchASwap() {
        String setUp = """
                Crop crop = new Crop(new Corner(10, 20), new Size(300, 200));
                ImageUrls.url("sandal", crop, Tone.COLOUR, Format.PNG);
                """;
        client.rejects(setUp, "ImageUrls.url(\"sandal\", crop, Format.PNG, Tone.COLOUR);", Refusal.TYPES);
        client.rejects("", "new Crop(new Size(300, 200), new Corner(10, 20));", Refusal.TYPES);
        for (String name : List.of("Tone", "Format")) {
            Class<?> type = shape.type("methodsignatures." + name);
            expect.that(type.isEnum(), () -> shape.describe(type) + " is not an enum.");
        }
    }

    @Check("short-signatures")
    void offersNoErrorProneSignature() {
        shape.methods(ImageUrls.class, "url");
        shape.methods(ImageUrls.class, "fits");
        shape.forbid(
                shape.types().stream()
                        .filter(type -> !Modifier.isPrivate(type.getModifiers()))
                        .flatMap(type -> shape.members(type).stream())
                        .filter(member -> shape.isOpen(member) && member instanceof Executable call && isRisky(call))
                        .toList(),
                "These take a boolean, more than four parameters, or more than two numbers:");
    }

    private static boolean isRisky(Executable call) {
        List<Class<?>> types = List.of(call.getParameterTypes());
        long numbers = types.stream()
                .filter(type -> type.isPrimitive() || Number.class.isAssignableFrom(type))
                .count();
        return types.size() > 4 || numbers > 2 || types.contains(boolean.class) || types.contains(Boolean.class);
    }

    private static Crop crop(int... at) {
        return new Crop(new Corner(at[0], at[1]), new Size(at[2], at[3]));
    }

    private static String code(int[] at) {
        return "new Crop(new Corner(" + at[0] + ", " + at[1] + "), new Size(" + at[2] + ", " + at[3] + "))";
    }
}
