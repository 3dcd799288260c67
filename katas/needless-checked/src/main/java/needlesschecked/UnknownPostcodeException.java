package needlesschecked;

/** A postcode is outside the delivery area. */
public class UnknownPostcodeException extends Exception {
    private static final long serialVersionUID = 1L;
}
