package constantinterface;

/** The measurements that the print shop's layouts share. */
public interface Press {
    /** The dots that the press prints in one millimetre. */
    int DOTS_PER_MM = 24;

    /** What is trimmed off each edge of a sheet, in millimetres. */
    int BLEED_MM = 3;

    /** The paper that each fold uses up, in millimetres. */
    int FOLD_MM = 5;
}
