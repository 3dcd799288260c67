package rawtypes;

/** A parcel that must stay cold. */
public record ChilledParcel(String postcode, int grams) {}
