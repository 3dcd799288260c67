package chooseacollection;

/**
 * One box, as the scanner saw it.
 *
 * @param product the product's name, never null
 * @param aisle the aisle's number, or null for a box that is still on the dock
 * @param units how many the box holds, from 1 to 1,000
 */
public record Scan(String product, Integer aisle, int units) {}
