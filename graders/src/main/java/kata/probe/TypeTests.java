package kata.probe;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import java.util.List;

/** Finds the places where the learner's code asks which kind of object it has, instead of asking the object. */
public final class TypeTests {
    private static final List<String> EXEMPT = List.of("equals", "hashCode", "toString");

    private final Syntax syntax;

    public TypeTests(Syntax syntax) {
        this.syntax = syntax;
    }

    /**
     * Each {@code instanceof}, cast, class literal and {@code getClass} that tells the subtypes of this type apart.
     * Those in {@code equals}, {@code hashCode} and {@code toString} are left out: they are usual there.
     */
    public List<Node<ExpressionTree>> among(String typeName) {
        return syntax.find(ExpressionTree.class).stream()
                .filter(node -> tellsApart(node, typeName))
                .filter(node -> node.enclosing(MethodTree.class)
                        .filter(method ->
                                EXEMPT.contains(method.tree().getName().toString()))
                        .isEmpty())
                .toList();
    }

    private boolean tellsApart(Node<ExpressionTree> node, String typeName) {
        if (node.tree() instanceof InstanceOfTree test) {
            return node.child(test.getExpression()).isA(typeName) || isSubtype(node.child(test.getType()), typeName);
        }
        if (node.tree() instanceof TypeCastTree cast) {
            return isSubtype(node.child(cast.getType()), typeName);
        }
        if (node.tree() instanceof MemberSelectTree select) {
            Node<ExpressionTree> owner = node.child(select.getExpression());
            return select.getIdentifier().contentEquals("class")
                    ? isSubtype(owner, typeName)
                    : select.getIdentifier().contentEquals("getClass") && owner.isA(typeName);
        }
        return node.tree() instanceof IdentifierTree name
                && name.getName().contentEquals("getClass")
                && node.enclosing(ClassTree.class)
                        .filter(type -> type.isA(typeName))
                        .isPresent();
    }

    /** Whether this names a subtype, and not the type itself. */
    private boolean isSubtype(Node<? extends Tree> type, String typeName) {
        return type.isA(typeName)
                && !syntax.types().erasure(type.type()).toString().equals(typeName);
    }
}
