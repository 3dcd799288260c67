package kata.link;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import kata.compile.Wording;

/** Compares what a grader uses with what the learner's code declares, and words the gap. */
final class Needs {
    private static final int MOST = 4;

    private final Elements learner;

    Needs(Elements learner) {
        this.learner = learner;
    }

    /** Names the types that do not exist at all or, when all do, the members. Empty when nothing is absent. */
    String absent(List<Use> uses) {
        Set<String> types = new LinkedHashSet<>();
        Set<String> members = new LinkedHashSet<>();
        for (Use use : uses) {
            if (namesakes(use).isEmpty()) {
                if (use.member().isEmpty()) {
                    types.add(use.wanted());
                } else if (learner.getTypeElement(use.owner()) != null) {
                    members.add(use.wanted());
                }
            }
        }
        return (types.isEmpty() ? members : types)
                .stream().limit(MOST).map(wanted -> "Needs " + wanted + ".").collect(Collectors.joining("\n"));
    }

    /** Names the first declaration that exists in another form than the grader's. Empty when there is none. */
    String different(List<Use> uses) {
        for (Use use : uses) {
            List<String> signatures =
                    namesakes(use).stream().map(Api::signature).toList();
            if (!signatures.isEmpty() && !signatures.contains(use.signature())) {
                return signatures.stream()
                        .limit(MOST)
                        .map(signature -> "`" + Wording.simpleNames(signature) + "`")
                        .collect(Collectors.joining(", ", "Needs " + use.wanted() + ".\nYours is declared as ", "."));
            }
        }
        return "";
    }

    private List<Element> namesakes(Use use) {
        TypeElement owner = learner.getTypeElement(use.owner());
        if (owner == null) {
            return List.of();
        }
        if (use.member().isEmpty()) {
            return List.of(owner);
        }
        List<Element> found = new ArrayList<>();
        for (Element member : learner.getAllMembers(owner)) {
            if (member.getSimpleName().contentEquals(use.member())) {
                found.add(member);
            }
        }
        return found;
    }
}
