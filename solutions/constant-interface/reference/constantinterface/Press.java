package constantinterface;

/** The measurements that the print shop's layouts share. */
public final class Press {
    /** The dots that the press prints in one millimetre. */
    public static final int DOTS_PER_MM = 24;

    /** What is trimmed off each edge of a sheet, in millimetres. */
    public static final int BLEED_MM = 3;

    /** The paper that each fold uses up, in millimetres. */
    public static final int FOLD_MM = 5;

    private Press() {}
}
