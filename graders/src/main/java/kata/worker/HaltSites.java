package kata.worker;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import kata.compile.Compilation;
import kata.wire.Source;
import org.jspecify.annotations.Nullable;

/** Finds calls of {@code Runtime.halt} beforehand, since a JVM that has halted cannot say where. */
final class HaltSites {
    private HaltSites() {}

    static List<String> in(Compilation compilation) {
        List<String> sites = new ArrayList<>();
        for (CompilationUnitTree unit : compilation.units()) {
            Source source = compilation.source(unit.getSourceFile());
            if (!source.text().contains("halt")) {
                continue;
            }
            new TreePathScanner<@Nullable Void, @Nullable Void>() {
                @Override
                public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
                    Element member = compilation.trees().getElement(getCurrentPath());
                    if (member != null
                            && (member.getEnclosingElement() + "." + member).equals("java.lang.Runtime.halt(int)")) {
                        sites.add(
                                source.fileName() + ":" + unit.getLineMap().getLineNumber(compilation.end(unit, tree)));
                    }
                    return super.visitMemberSelect(tree, null);
                }
            }.scan(unit, null);
        }
        return sites;
    }
}
