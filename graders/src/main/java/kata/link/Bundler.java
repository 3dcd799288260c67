package kata.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import kata.compile.Compilation;
import kata.compile.Javac;
import kata.compile.Problems;
import kata.compile.Wording;
import kata.link.BundleException.Part;
import kata.wire.Problem;
import kata.wire.Source;

/** Builds a kata's {@link Bundle} from its sources. It compiles them and runs none. Not thread-safe. */
public final class Bundler {
    /** Bundles are built once and must load on every supported JDK. */
    private final Javac javac = new Javac("--release", "17");

    public Bundle bundle(List<Source> starter, List<Source> reference, Source grader) throws BundleException {
        List<String> kataFiles = Stream.concat(starter.stream(), reference.stream())
                .map(Source::path)
                .distinct()
                .toList();
        Compilation started = compile(Part.STARTER, starter, kataFiles);
        Compilation solved = compile(Part.REFERENCE, reference, kataFiles);

        Set<String> referenceTypes = solved.declaredTypes().stream()
                .filter(Api::isOpen)
                .map(Object::toString)
                .collect(Collectors.toSet());
        List<Use> essentials = new ArrayList<>();
        for (TypeElement type : started.declaredTypes()) {
            if (Api.isOpen(type) && referenceTypes.contains(type.toString())) {
                essentials.add(Use.of(0, type));
            }
        }
        String referenceApi = Api.fingerprint(solved);
        Map<String, byte[]> referenceClasses = solved.generate();

        Compilation graded = javac.analyzeGrader(grader, referenceClasses);
        TypeElement graderType = graderType(graded, grader);
        Map<String, String> methods = methods(graderType, grader);
        List<Use> uses = Use.findAll(graded, referenceTypes);
        String graderClass = graderType.toString();
        Linked linked = new Linked(graded.generate(), Map.of());

        Program control = new Program(reference, referenceClasses, linked);
        Bundle bundle = new Bundle(grader, graderClass, methods, uses, essentials, kataFiles, control);
        bundle.remember(referenceApi, linked);
        bundle.link(javac, starter, started);
        return bundle;
    }

    private Compilation compile(Part part, List<Source> sources, List<String> kataFiles) throws BundleException {
        Compilation compilation = javac.analyze(sources, Map.of());
        List<Problem> problems = new Problems(compilation, kataFiles).find();
        if (!problems.isEmpty()) {
            throw new BundleException(part, problems.get(0));
        }
        return compilation;
    }

    private static TypeElement graderType(Compilation graded, Source grader) throws BundleException {
        if (!graded.errors().isEmpty()) {
            Diagnostic<?> error = graded.errors().get(0);
            int line = (int) Math.max(0, error.getLineNumber());
            throw new BundleException(
                    Part.GRADER, new Problem(grader.path(), line, 0, Wording.message(error), grader.line(line)));
        }
        List<TypeElement> types = graded.declaredTypes();
        if (types.size() != 1
                || !types.get(0).toString().equals("grader." + types.get(0).getSimpleName())
                || !types.get(0).getSuperclass().toString().equals("kata.probe.Grader")) {
            throw graderFault(
                    grader, "It must declare one top-level class, in the package grader, that extends Grader.");
        }
        return types.get(0);
    }

    private static Map<String, String> methods(TypeElement type, Source grader) throws BundleException {
        Map<String, String> methods = new LinkedHashMap<>();
        for (Element member : type.getEnclosedElements()) {
            for (AnnotationMirror annotation : member.getAnnotationMirrors()) {
                if (!annotation.getAnnotationType().toString().equals("kata.probe.Check")) {
                    continue;
                }
                String id = annotation
                        .getElementValues()
                        .values()
                        .iterator()
                        .next()
                        .getValue()
                        .toString();
                String name = member.getSimpleName().toString();
                if (type.getEnclosedElements().stream()
                                .filter(m -> m.getSimpleName().contentEquals(name))
                                .count()
                        > 1) {
                    throw graderFault(grader, "The check method " + name + " shares its name. Rename one of the two.");
                }
                if (methods.put(id, name) != null) {
                    throw graderFault(grader, "Two methods are marked @Check(\"" + id + "\"). Keep one per check.");
                }
            }
        }
        return methods;
    }

    private static BundleException graderFault(Source grader, String message) {
        return new BundleException(Part.GRADER, new Problem(grader.path(), 0, 0, message, ""));
    }
}
