package mediator;

/** What a part can report. */
public enum Event {
    LID_OPENED,
    LASER_STARTED,
    LASER_STOPPED,
    FAN_JAMMED
}
