package markerinterface;

/** Something that the company has sent to a customer. */
public interface Document {
    String id();

    String text();
}
