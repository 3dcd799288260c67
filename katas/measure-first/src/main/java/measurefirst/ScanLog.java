package measurefirst;

/**
 * What a scanner has recorded, oldest first. Rows may be added between two checks, but not during one.
 *
 * @param <B> the type of the barcodes, which has a sound {@code equals} and {@code hashCode}, and no order
 */
public interface ScanLog<B> {
    /** Returns the number of rows. */
    int size();

    /** Returns the barcode in a row, counted from 0. It is never null. */
    B read(int row);
}
