package openclosed;

/** Something that feeds the island's grid. */
public interface Source {}
