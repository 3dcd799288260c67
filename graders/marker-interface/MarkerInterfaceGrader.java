package grader;

import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import markerinterface.Archivable;

class MarkerInterfaceGrader extends Grader {
    private static final String RESET = "PasswordReset reset = new PasswordReset(\"r1\", \"secret\");";
    private static final String DOCUMENT = "Document document = new PasswordReset(\"r1\", \"secret\");";

    @Check("stores-invoices")
    void storesAndFindsInvoices() throws Exception {
        Object found = client.run("""
                Archive archive = new Archive();
                archive.store(new Invoice("a", "first"));
                List<Invoice> more = List.of(new Invoice("b", "second"), new Invoice("a", "forged"));
                archive.storeAll(more);
                List<Document> sent = List.of(new Invoice("c", "third"), new PasswordReset("r", "secret"));
                return Stream.of("a", "b", "c").map(id -> archive.find(id).orElse("nothing")).toList();""");
        expect.is("The result", found, List.of("first", "second", "nothing"));
    }

    @Check("takes-any-marked")
    void storesUnseenKinds() throws Exception {
        expect.that(
                !Archivable.class.isAnnotation(),
                "Archivable is still an annotation, so other teams cannot mark a document as the brief shows.");
        Object found = client.run("""
                record Quote(String id, String text) implements Document, Archivable {}
                Archive archive = new Archive();
                archive.store(new Quote("a", "first"));
                archive.storeAll(List.of(new Quote("b", "second"), new Invoice("c", "third")));
                return Stream.of("a", "b", "c").map(id -> archive.find(id).orElse("nothing")).toList();""");
        expect.is("The result", found, List.of("first", "second", "third"));
    }

    @Check("store-refuses")
    void refusesOneUnmarkedDocument() {
        client.rejects(RESET, "new Archive().store(reset);", Refusal.TYPES, Refusal.ACCESS);
        client.rejects(DOCUMENT, "new Archive().store(document);", Refusal.TYPES, Refusal.ACCESS);
        refusesWhatIsNoDocument("store(new Parcel())");
    }

    @Check("store-all-refuses")
    void refusesAListOfUnmarkedDocuments() {
        client.rejects(RESET, "new Archive().storeAll(List.of(reset));", Refusal.TYPES, Refusal.ACCESS);
        refusesWhatIsNoDocument("storeAll(List.of(new Parcel()))");
    }

    /** Either line may be the one that the compiler refuses. */
    private void refusesWhatIsNoDocument(String call) {
        String code = "class Parcel implements Archivable {}\nnew Archive()." + call + ";";
        expect.that(
                !client.accepts(code),
                "The compiler accepts this code, though a Parcel is not a document:\n"
                        + code.indent(4).stripTrailing());
    }
}
