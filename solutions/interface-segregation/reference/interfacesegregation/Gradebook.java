package interfacesegregation;

/** A school's marks for one year. */
public interface Gradebook extends MarkSource, MarkSink {
    /** Adds a pupil, unless they are enrolled already. */
    void enrol(String pupil);
}
