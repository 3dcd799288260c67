package grader;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.ReferenceTree;
import com.sun.source.doctree.ReturnTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.ThrowsTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.DocTreePath;
import com.sun.source.util.DocTreeScanner;
import doccomments.Batcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import kata.probe.Action;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;

class DocCommentsGrader extends Grader {
    private static final String CLASS = "doccomments.Batcher";
    private static final String NEW = "<init>";

    private record Misuse(String member, String call, Class<? extends Exception> thrown, Action action) {}

    private static final Set<String> SMALL_WORDS =
            Set.of("a", "an", "the", "this", "of", "it", "is", "if", "when", "return", "param", "throw", "method");
    /** Words that fit any parameter or result, and so tell nothing about one. */
    private static final Set<String> PADDING = Set.of("value", "parameter", "argument", "given", "specified");

    private static final Set<String> PLACEHOLDERS = Set.of("todo", "tbd", "fixme", "xxx", "lorem");

    @Check("complete")
    void documentsEverything() {
        // What only some versions of doclint report is tested here first, so that every JDK gives one verdict.
        syntax.forbid(
                api().stream().filter(node -> summary(node).isEmpty()).toList(),
                "These have no /** ... */ comment that starts with a summary:");
        syntax.forbid(
                api().stream().filter(this::dependsOnTheJdk).toList(),
                "The comments on these use an @ escape or a link to a primitive type, which not every JDK accepts:");
        syntax.forbid(
                syntax.find(com.sun.source.tree.AnnotationTree.class).stream()
                        .filter(node -> node.isA("java.lang.SuppressWarnings"))
                        .flatMap(node -> node.find(LiteralTree.class).stream())
                        .filter(node -> node.tree().getValue() instanceof String key && key.startsWith("doclint"))
                        .toList(),
                "This switches the documentation checker off:");
        client.noDocWarnings();
    }

    @Check("throws-listed")
    void listsEveryException() {
        for (Misuse misuse : misuses()) {
            Node<MethodTree> member = syntax.methods(CLASS, misuse.member()).get(0);
            expect.that(
                    listed(member).contains(misuse.thrown().getName()),
                    () -> misuse.call() + " throws " + misuse.thrown().getSimpleName()
                            + ", but no @throws tag tells the caller so:\n    " + member.quote());
        }
    }

    @Check("throws-true")
    void listsNoOtherException() {
        for (String name : List.of(NEW, "add", "peek", "pending", "finish")) {
            Node<MethodTree> member = syntax.methods(CLASS, name).get(0);
            List<String> untrue = listed(member);
            for (Misuse misuse : misuses()) {
                untrue.removeIf(type -> misuse.member().equals(name)
                        && misuse.thrown().getName().equals(type));
            }
            if (name.equals("add") || name.equals("finish")) {
                untrue.removeIf(RuntimeException.class.getName()::equals); // These two call the sink.
            }
            expect.that(
                    untrue.isEmpty(),
                    () -> "The comment promises " + untrue.get(0).replaceAll(".*\\.", "")
                            + ", but no wrong call throws exactly that class:\n    " + member.quote());
        }
    }

    @Check("no-filler")
    void saysSomethingEverywhere() {
        Map<List<String>, Node<?>> summaries = new HashMap<>();
        for (Node<?> node : api()) {
            String name = node.tree() instanceof MethodTree method && method.getReturnType() != null
                    ? method.getName().toString()
                    : "Batcher";
            expect.that(!summary(node).isEmpty(), () -> "Nothing describes this yet:\n    " + node.quote());
            DocCommentTree doc = doc(node).orElseThrow();
            informs(node, "The description", name, doc.getFullBody());
            for (DocTree tag : doc.getBlockTags()) {
                if (tag instanceof ParamTree param) {
                    String parameter = param.getName().getName().toString();
                    informs(node, "@param " + parameter, parameter, param.getDescription());
                } else if (tag instanceof ReturnTree result) {
                    informs(node, "@return", name, result.getDescription());
                } else if (tag instanceof ThrowsTree thrown) {
                    String type = thrown.getExceptionName().getSignature();
                    informs(node, "@throws " + type, type + " exception", thrown.getDescription());
                }
            }
            Node<?> twin = summaries.put(summary(node), node);
            expect.that(
                    twin == null, () -> "These have the same summary:\n    " + twin.quote() + "\n    " + node.quote());
        }
    }

    @Check("same-behaviour")
    void behavesAsBefore() {
        for (Misuse misuse : misuses()) {
            expect.thrown(misuse.call(), misuse.thrown(), misuse.action());
        }
        List<List<String>> sent = new ArrayList<>();
        Batcher<String> batcher = new Batcher<>(2, sent::add);
        expect.given("batcher = new Batcher<>(2, sink)");
        for (String item : List.of("a", "b", "c")) {
            expect.returns("batcher.add(\"" + item + "\")", batcher.add(item), item.equals("b"));
            expect.then("batcher.add(\"" + item + "\")");
        }
        expect.returns("batcher.peek(0)", batcher.peek(0), "c");
        expect.returns("batcher.pending()", batcher.pending(), 1);
        expect.then("batcher.finish(), twice");
        batcher.finish();
        batcher.finish();
        expect.is("What the sink got", sent, List.of(List.of("a", "b"), List.of("c")));
    }

    private static List<Misuse> misuses() {
        Consumer<List<String>> sink = batch -> {};
        return List.of(
                new Misuse(NEW, "new Batcher<>(0, sink)", IllegalArgumentException.class, () -> new Batcher<>(0, sink)),
                new Misuse(NEW, "new Batcher<>(2, null)", NullPointerException.class, () -> new Batcher<>(2, null)),
                new Misuse("add", "add(null)", NullPointerException.class, () -> new Batcher<>(2, sink).add(null)),
                new Misuse("add", "add(\"a\") after finish()", IllegalStateException.class, () -> {
                    Batcher<String> batcher = new Batcher<>(2, sink);
                    batcher.finish();
                    batcher.add("a");
                }),
                new Misuse(
                        "peek",
                        "peek(0) on a new batcher",
                        IndexOutOfBoundsException.class,
                        () -> new Batcher<>(2, sink).peek(0)));
    }

    /** The class, and its public constructors and methods. */
    private List<Node<?>> api() {
        List<Node<?>> api = new ArrayList<>(List.of(syntax.type(CLASS)));
        for (Node<MethodTree> method : syntax.find(MethodTree.class)) {
            if (method.tree().getModifiers().getFlags().contains(javax.lang.model.element.Modifier.PUBLIC)) {
                api.add(method);
            }
        }
        return api;
    }

    /** A comment in Markdown counts as none, as it does on Java 17. */
    private Optional<DocCommentTree> doc(Node<?> node) {
        return syntax.doc(node).filter(doc -> parts(List.of(doc)).stream().noneMatch(part -> isKind(part, "MARKDOWN")));
    }

    private List<String> summary(Node<?> node) {
        return doc(node).map(doc -> words(doc.getFirstSentence())).orElse(List.of());
    }

    private boolean dependsOnTheJdk(Node<?> node) {
        return parts(doc(node).stream().toList()).stream()
                .anyMatch(part -> isKind(part, "ESCAPE")
                        || (part instanceof ReferenceTree link
                                && link.getSignature().matches("boolean|byte|char|short|int|long|float|double|void")));
    }

    /** The qualified names of the exceptions in a member's tags. */
    private List<String> listed(Node<?> member) {
        List<String> names = new ArrayList<>();
        doc(member).ifPresent(doc -> {
            for (DocTree tag : doc.getBlockTags()) {
                if (tag instanceof ThrowsTree thrown) {
                    ReferenceTree name = thrown.getExceptionName();
                    Element type = syntax.docTrees().getElement(DocTreePath.getPath(member.path(), doc, name));
                    names.add(type == null ? name.getSignature() : type.toString());
                }
            }
        });
        return names;
    }

    private void informs(Node<?> node, String what, String name, List<? extends DocTree> description) {
        List<String> words = words(description);
        expect.that(
                Collections.disjoint(words, PLACEHOLDERS),
                () -> what + " still holds a placeholder, in the comment on:\n    " + node.quote());
        words.removeAll(SMALL_WORDS);
        words.removeAll(PADDING);
        words.removeAll(wordsOf(name));
        words.removeIf(word -> word.matches("[a-z]"));
        expect.that(
                !words.isEmpty(), () -> what + " says no more than the name, in the comment on:\n    " + node.quote());
    }

    private static List<String> words(List<? extends DocTree> description) {
        List<String> words = new ArrayList<>();
        for (DocTree part : parts(description)) {
            if (part instanceof TextTree text) {
                words.addAll(wordsOf(text.getBody()));
            } else if (part instanceof ReferenceTree link) {
                words.addAll(wordsOf(link.getSignature()));
            }
        }
        return words;
    }

    /** In lower case, and without a final s, so that "Adds" is the name {@code add}. */
    private static List<String> wordsOf(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> SMALL_WORDS.contains(word) ? word : word.replaceAll("(?<=..)s$", ""))
                .toList();
    }

    private static List<DocTree> parts(List<? extends DocTree> trees) {
        List<DocTree> parts = new ArrayList<>();
        new DocTreeScanner<Void, Void>() {
            @Override
            public Void scan(DocTree part, Void unused) {
                if (part != null) {
                    parts.add(part);
                }
                // Java 17's scanner does not enter {@code ...}.
                return part instanceof com.sun.source.doctree.LiteralTree code
                        ? scan(code.getBody(), null)
                        : super.scan(part, null);
            }
        }.scan(trees, null);
        return parts;
    }

    /** By name, since Java 17 lacks these kinds. */
    private static boolean isKind(DocTree part, String kind) {
        return part.getKind().name().equals(kind);
    }
}
