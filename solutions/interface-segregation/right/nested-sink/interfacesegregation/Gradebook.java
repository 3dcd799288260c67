package interfacesegregation;

public interface Gradebook extends MarkSource, Office.Recorder {
    void enrol(String pupil);
}
