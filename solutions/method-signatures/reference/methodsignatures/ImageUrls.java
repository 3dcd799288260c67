package methodsignatures;

/** Builds requests for the shop's image server. */
public final class ImageUrls {
    private ImageUrls() {}

    /** Returns the address of part of a picture, such as {@code /img/sandal.png?crop=10,20,300x200&tone=grey}. */
    public static String url(String name, Crop crop, Tone tone, Format format) {
        Corner corner = crop.corner();
        Size size = crop.size();
        String extension = switch (format) {
            case JPEG -> ".jpg";
            case PNG -> ".png";
        };
        String filter = switch (tone) {
            case COLOUR -> "";
            case GREY -> "&tone=grey";
        };
        return "/img/" + name + extension
                + "?crop=" + corner.x() + "," + corner.y() + "," + size.width() + "x" + size.height()
                + filter;
    }

    /** Returns whether a crop lies wholly inside a picture. It may touch the edges. */
    public static boolean fits(Size picture, Crop crop) {
        return crop.size().width() <= picture.width() - crop.corner().x()
                && crop.size().height() <= picture.height() - crop.corner().y();
    }
}
