package methodsignatures;

/** Whether a picture keeps its colours. */
public enum Tone {
    COLOUR,
    GREY
}
