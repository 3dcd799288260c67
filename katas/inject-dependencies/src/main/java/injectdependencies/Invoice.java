package injectdependencies;

import java.time.LocalDate;

/** What a customer owes, and by when. */
public record Invoice(LocalDate issued, LocalDate due, long netCents, long taxCents) {}
