package methodsignatures;

/**
 * Builds requests for the shop's image server. All measures are in pixels.
 *
 * <p>A negative x or y, or a width or height that is not positive, is refused with an
 * {@link IllegalArgumentException}.
 */
public final class ImageUrls {
    private ImageUrls() {}

    /** Returns the address of part of a picture, such as {@code /img/sandal.png?crop=10,20,300x200&tone=grey}. */
    public static String url(String name, int x, int y, int width, int height, boolean grey, boolean lossless) {
        requireCorner(x, y);
        requireSize(width, height);
        return "/img/" + name + (lossless ? ".png" : ".jpg")
                + "?crop=" + x + "," + y + "," + width + "x" + height
                + (grey ? "&tone=grey" : "");
    }

    /** Returns whether a crop lies wholly inside a picture. It may touch the edges. */
    public static boolean fits(int pictureWidth, int pictureHeight, int x, int y, int width, int height) {
        requireSize(pictureWidth, pictureHeight);
        requireCorner(x, y);
        requireSize(width, height);
        return width <= pictureWidth - x && height <= pictureHeight - y;
    }

    private static void requireCorner(int x, int y) {
        if (x < 0 || y < 0) {
            throw new IllegalArgumentException("Not a corner: " + x + "," + y);
        }
    }

    private static void requireSize(int width, int height) {
        if (width <= 0 || height <= 0) {
            throw new IllegalArgumentException("Not a size: " + width + "x" + height);
        }
    }
}
