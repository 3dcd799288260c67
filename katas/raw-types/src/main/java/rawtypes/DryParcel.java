package rawtypes;

/** A parcel that must stay dry, and so cannot travel in a refrigerated van. */
public record DryParcel(String postcode, int grams) {}
