package observer.station;

/** Sounds while the river is at 400 cm or above. */
public final class Siren {
    private boolean sounding;

    public void update(int centimetres) {
        sounding = centimetres >= 400;
    }

    public boolean isSounding() {
        return sounding;
    }
}
