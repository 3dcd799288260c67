package grader;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import kata.probe.Blocked;
import kata.probe.Check;
import kata.probe.Grader;
import unserializableparent.Article;
import unserializableparent.EmbargoedArticle;
import unserializableparent.Entity;

class UnserializableParentGrader extends Grader {
    private static final String SECRET = "Profits halve";

    @Check("inherited-state")
    void keepsIdAndRevision() {
        for (int times : new int[] {3, 0}) {
            expect.given("article = new Article(\"Bridge reopens\")");
            Article article = new Article("Bridge reopens");
            survives(article, times);
        }
        expect.given("article = new Article(\"Bridge reopens\"), which has been saved and loaded once already");
        survives(serial.roundTrip(Article.class, new Article("Bridge reopens")), 2);
    }

    @Check("subclasses")
    void servesSubclassesToo() {
        expect.given("a plug-in's class Review extends Article", "article = new Review(\"Bridge reopens\", 4 stars)");
        Article loaded = survives(new Review("Bridge reopens", 4), 2);
        expect.is("The class of the loaded article", loaded.getClass(), Review.class);
        expect.is("Its number of stars", ((Review) loaded).stars, 4);
    }

    @Check("refuses-saving")
    void refusesToSaveAnEmbargoedArticle() {
        EmbargoedArticle embargoed = new EmbargoedArticle(SECRET, Instant.EPOCH);
        expect.that(Article.class.isInstance(embargoed), "An EmbargoedArticle is no longer an Article.");
        expect.returns("headline()", embargoed.headline(), SECRET);
        expect.returns("release()", embargoed.release(), Instant.EPOCH);
        expect.thrown("Saving an EmbargoedArticle", NotSerializableException.class, () -> serial.write(embargoed));
    }

    @Check("refuses-loading")
    void refusesToLoadAnEmbargoedArticle() throws Exception {
        for (Article standIn : List.of(new Dated(SECRET), new Review(SECRET, 0))) {
            byte[] genuine = serial.write(standIn);
            byte[] bytes = serial.replace(genuine, identity(standIn.getClass()), identity(EmbargoedArticle.class));
            if (Arrays.equals(bytes, genuine)) {
                throw new Blocked("Needs subclasses of `Article` to be saved as their own class.");
            }
            expect.given("saving another subclass of Article, and changing its name in the bytes to EmbargoedArticle");
            expect.thrown("Loading it", IOException.class, () -> serial.read(bytes));
        }
    }

    @Check("parent-untouched")
    void leavesTheLibraryAlone() {
        expect.that(
                !Serializable.class.isAssignableFrom(Entity.class),
                () -> shape.describe(Entity.class) + " is now Serializable, but it belongs to the library.");
        expect.that(Entity.class.isAssignableFrom(Article.class), "An Article is no longer an Entity.");
        List<String> original = List.of("id", "revision", "stored", "restore", Entity.class.getName());
        shape.forbid(
                shape.members(Entity.class).stream()
                        .filter(member -> !original.contains(member.getName()))
                        .toList(),
                "The library's Entity does not have these:");
        shape.privateFields(Entity.class);
    }

    @Check("nothing-written")
    void refusesBeforeWriting() {
        expect.given("trying to save new EmbargoedArticle(\"" + SECRET + "\", ...)");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        expect.attempt(() -> {
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(new EmbargoedArticle(SECRET, Instant.EPOCH));
            }
        });
        expect.that(!serial.contains(bytes.toByteArray(), SECRET), "The headline can be read in the stream.");
    }

    private Article survives(Article article, int times) {
        for (int i = 0; i < times; i++) {
            expect.then("article.stored(\"a-17\")");
            article.stored("a-17");
        }
        expect.then("saving and loading it");
        Article loaded = serial.roundTrip(Article.class, article);
        expect.returns("headline()", loaded.headline(), "Bridge reopens");
        expect.returns("id()", loaded.id(), times == 0 ? null : "a-17");
        expect.returns("revision()", loaded.revision(), times);
        return loaded;
    }

    /** A class's name and serialVersionUID, as a stream spells them. */
    private static byte[] identity(Class<?> type) {
        byte[] name = type.getName().getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(2 + name.length + 8)
                .putShort((short) name.length)
                .put(name)
                .putLong(ObjectStreamClass.lookupAny(type).getSerialVersionUID())
                .array();
    }

    private static final class Review extends Article {
        private static final long serialVersionUID = 1L;

        final int stars;

        Review(String headline, int stars) {
            super(headline);
            this.stars = stars;
        }
    }

    /** Has the same fields as an embargoed article. */
    private static final class Dated extends Article {
        private static final long serialVersionUID = 1L;

        final Instant release = Instant.EPOCH;

        Dated(String headline) {
            super(headline);
        }
    }
}
