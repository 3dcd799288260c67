package constantinterface;

import static constantinterface.Press.*;

public record Poster(int widthMm) implements Printable {
    private static final int MARGINS = BLEED_MM + BLEED_MM;

    public int widthInDots() {
        return (widthMm + MARGINS) * DOTS_PER_MM;
    }
}
