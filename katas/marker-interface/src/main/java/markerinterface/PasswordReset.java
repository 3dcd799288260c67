package markerinterface;

/** A message with a secret link, which must never be kept. */
public record PasswordReset(String id, String text) implements Document {}
