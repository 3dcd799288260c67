package kata.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import kata.compile.Compilation;

/** Describes declarations as a client in another package sees them. */
final class Api {
    private static final Set<Modifier> VISIBLE = Set.of(
            Modifier.PUBLIC,
            Modifier.PROTECTED,
            Modifier.PRIVATE,
            Modifier.STATIC,
            Modifier.ABSTRACT,
            Modifier.DEFAULT);

    private Api() {}

    /** Everything about the sources that can affect how a client compiles. Equal texts mean equal client classes. */
    static String fingerprint(Compilation compilation) {
        Set<String> lines = new TreeSet<>();
        List<TypeElement> declared = compilation.declaredTypes();
        Deque<TypeElement> waiting = new ArrayDeque<>();
        for (TypeElement type : declared) {
            if (isOpen(type)) {
                waiting.add(type);
            }
        }
        Set<TypeElement> seen = new HashSet<>(waiting);
        while (!waiting.isEmpty()) {
            TypeElement type = waiting.remove();
            lines.add(type + ": " + signature(type) + details(type));
            for (Element member : type.getEnclosedElements()) {
                if (!isOpen(member) && !member.getModifiers().contains(Modifier.ABSTRACT)) {
                    continue;
                }
                if (!(member instanceof TypeElement nested)) {
                    lines.add(type + ": " + signature(member) + details(member));
                } else if (seen.add(nested)) {
                    waiting.add(nested);
                }
            }
            for (TypeMirror parent : supertypes(type)) {
                if (parent instanceof DeclaredType named
                        && named.asElement() instanceof TypeElement inherited
                        && declared.contains(topLevel(inherited))
                        && seen.add(inherited)) {
                    waiting.add(inherited);
                }
            }
        }
        return String.join("\n", lines);
    }

    /** A declaration's head, without parameter names, with qualified type names. */
    static String signature(Element element) {
        StringBuilder text = new StringBuilder();
        for (Modifier modifier : element.getModifiers()) {
            boolean implied = modifier == Modifier.ABSTRACT
                    && (element.getKind().isInterface()
                            || owner(element).getKind().isInterface());
            if (VISIBLE.contains(modifier) && !implied) {
                text.append(modifier).append(' ');
            }
        }
        if (element instanceof TypeElement type) {
            text.append(kind(type))
                    .append(' ')
                    .append(type.getSimpleName())
                    .append(variables(type.getTypeParameters()));
            for (TypeMirror parent : supertypes(type)) {
                if (!parent.toString().matches("none|java\\.lang\\.(Object|Record|Enum<.*|annotation\\.Annotation)")) {
                    boolean implemented = type.getInterfaces().contains(parent)
                            && type.getKind().isClass();
                    text.append(implemented ? " implements " : " extends ").append(parent);
                }
            }
        } else if (element instanceof ExecutableElement method) {
            appendMethod(text, method);
        } else {
            text.append(element.asType()).append(' ').append(element.getSimpleName());
        }
        return text.toString();
    }

    static String kind(Element element) {
        return element.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    static boolean isOpen(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
    }

    /** The type around a member, or the package around a type. */
    static Element owner(Element element) {
        return Objects.requireNonNull(element.getEnclosingElement());
    }

    static Element topLevel(Element element) {
        Element outer = element;
        while (outer.getEnclosingElement() != null
                && outer.getEnclosingElement().getKind() != ElementKind.PACKAGE) {
            outer = outer.getEnclosingElement();
        }
        return outer;
    }

    private static void appendMethod(StringBuilder text, ExecutableElement method) {
        if (!method.getTypeParameters().isEmpty()) {
            text.append(variables(method.getTypeParameters())).append(' ');
        }
        if (method.getKind() == ElementKind.CONSTRUCTOR) {
            text.append(owner(method).getSimpleName());
        } else {
            text.append(method.getReturnType()).append(' ').append(method.getSimpleName());
        }
        StringJoiner parameters = new StringJoiner(", ", "(", ")");
        for (VariableElement parameter : method.getParameters()) {
            parameters.add(parameter.asType().toString());
        }
        text.append(method.isVarArgs() ? parameters.toString().replace("[])", "...)") : parameters);
        if (!method.getThrownTypes().isEmpty()) {
            text.append(" throws ").append(method.getThrownTypes());
        }
    }

    /** What a signature leaves out, because a learner need not match it, but a compiled client depends on. */
    private static String details(Element element) {
        String details = element.getModifiers().contains(Modifier.FINAL) ? " final" : "";
        if (element instanceof VariableElement field) {
            return details + " = " + field.getConstantValue();
        }
        if (element instanceof ExecutableElement method) {
            return details + " default " + method.getDefaultValue();
        }
        return element.getKind() == ElementKind.ANNOTATION_TYPE
                ? details + element.getAnnotationMirrors()
                : details + ((TypeElement) element).getPermittedSubclasses();
    }

    private static String variables(List<? extends TypeParameterElement> variables) {
        StringJoiner text = new StringJoiner(", ", "<", ">").setEmptyValue("");
        for (TypeParameterElement variable : variables) {
            String bounds = String.join(
                    " & ", variable.getBounds().stream().map(Object::toString).toList());
            text.add(variable + (bounds.equals("java.lang.Object") ? "" : " extends " + bounds));
        }
        return text.toString();
    }

    private static List<TypeMirror> supertypes(TypeElement type) {
        List<TypeMirror> parents = new ArrayList<>();
        parents.add(type.getSuperclass());
        parents.addAll(type.getInterfaces());
        return parents;
    }
}
