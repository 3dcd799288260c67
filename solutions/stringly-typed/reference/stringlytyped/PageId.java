package stringlytyped;

/** What a page is known by. */
public record PageId(String team, String title) {}
