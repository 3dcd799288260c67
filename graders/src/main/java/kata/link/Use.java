package kata.link;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import kata.compile.Compilation;
import kata.compile.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A place where a grader relies on the reference's API. It lets a learner be told what is missing.
 *
 * @param position the offset in the grader's source
 * @param owner the qualified name of the type, or of the member's type
 * @param member the member's name, or empty for the type itself
 * @param signature the declaration's head in the reference
 * @param wanted the declaration in words, to follow "Needs"
 */
record Use(int position, String owner, String member, String signature, String wanted) {
    static Use of(int position, Element element) {
        String signature = Api.signature(element);
        if (element instanceof TypeElement type) {
            return new Use(position, type.toString(), "", signature, typeInWords(type));
        }
        Element owner = Api.owner(element);
        String what = element.getKind() == ElementKind.ENUM_CONSTANT
                ? "the constant `" + element.getSimpleName() + "`"
                : "a " + Api.kind(element) + " `" + Wording.simpleNames(signature) + "`";
        String wanted = what + " in `" + Wording.simpleNames(owner.toString()) + "`";
        return new Use(position, owner.toString(), element.getSimpleName().toString(), signature, wanted);
    }

    /** Every use that a grader makes of the given top-level types, in source order. */
    static List<Use> findAll(Compilation grader, Set<String> referenceTypes) {
        List<Use> uses = new ArrayList<>();
        CompilationUnitTree unit = grader.units().get(0);
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                super.scan(tree, null);
                Element element = tree == null ? null : grader.trees().getElement(new TreePath(getCurrentPath(), tree));
                if (tree instanceof MethodTree && element instanceof ExecutableElement method) {
                    addOverridden(tree, method, Api.owner(method).asType());
                } else if (tree != null && element != null) {
                    add(tree, element);
                }
                return null;
            }

            private void addOverridden(Tree tree, ExecutableElement method, TypeMirror type) {
                for (TypeMirror parent : grader.types().directSupertypes(type)) {
                    for (Element member : grader.types().asElement(parent).getEnclosedElements()) {
                        if (member instanceof ExecutableElement inherited
                                && grader.elements()
                                        .overrides(method, inherited, (TypeElement) method.getEnclosingElement())) {
                            add(tree, inherited);
                        }
                    }
                    addOverridden(tree, method, parent);
                }
            }

            private void add(Tree tree, Element element) {
                boolean declaration =
                        element instanceof TypeElement || element.getEnclosingElement() instanceof TypeElement;
                if (declaration
                        && Api.isOpen(element)
                        && !element.getSimpleName().contentEquals("class")
                        && referenceTypes.contains(Api.topLevel(element).toString())
                        && grader.end(unit, tree) >= 0) {
                    uses.add(of(grader.start(unit, tree), element));
                }
            }
        }.scan(new TreePath(unit), null);
        return uses;
    }

    private static String typeInWords(TypeElement type) {
        String name = " `" + type.getSimpleName() + "`";
        // Whether a type with state is a class or a record is the learner's choice.
        String kind = type.getKind() == ElementKind.RECORD ? "class or record" : Api.kind(type);
        if (type.getEnclosingElement() instanceof TypeElement outer) {
            String nested =
                    Api.signature(type).contains("static class ") ? "a public static nested " : "a public nested ";
            return nested + kind + name + " in `" + outer.getSimpleName() + "`";
        }
        return "a public " + kind + name + " in src/main/java/"
                + type.toString().replace('.', '/') + ".java";
    }
}
