package methodsignatures;

public class Crop {
    final int x;
    final int y;
    final int width;
    final int height;

    public Crop(Corner corner, Size size) {
        x = corner.left();
        y = corner.top();
        width = size.width();
        height = size.height();
    }
}
