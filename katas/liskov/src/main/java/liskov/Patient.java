package liskov;

/** Someone who waits. A ticket has one holder, and a higher urgency is more urgent. */
public record Patient(int ticket, int age, int urgency) {}
