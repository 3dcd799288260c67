package grader;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import kata.probe.Blocked;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import kata.probe.Node;
import naming.Parcel;

class NamingGrader extends Grader {
    /** The starter's names, as the conventions spell them. */
    private static final List<String> TYPES = List.of("ServiceLevel");

    private static final List<String> CONSTANTS = List.of("MAX_GRAMS", "NEXT_DAY");
    private static final List<String> MEMBERS = List.of(
            "weightGrams",
            "getWeightGrams",
            "isFragile",
            "getServiceLevel",
            "routingCode",
            "perSheet",
            "level",
            "count");

    private static final String UPPER_SNAKE = "[A-Z][A-Z0-9]*(_[A-Z0-9]+)*";
    private static final String LOWER_CAMEL = "[a-z][a-zA-Z0-9]*";

    @Check("template-finds")
    void offersItsProperties() throws Exception {
        for (boolean flag : new boolean[] {true, false}) {
            int grams = flag ? 1200 : 80;
            expect.given("parcel = new Parcel(" + grams + ", " + flag + ", " + !flag + ")");
            Parcel parcel = new Parcel(grams, flag, !flag);
            expect.is("${weightGrams}", property(parcel, "weightGrams"), grams);
            expect.is("${fragile}", property(parcel, "fragile"), flag);
            Object level = property(parcel, "serviceLevel");
            expect.that(
                    level instanceof Enum<?> value && letters(value.name()).equals(flag ? "standard" : "nextday"),
                    () -> "${serviceLevel} is " + expect.show(level) + ", but should be the enum's value for "
                            + (flag ? "standard" : "next day") + ", with the same words in its name.");
        }
    }

    @Check("type-names")
    void namesTypesAsTypes() {
        syntax.forbid(
                syntax.find(ClassTree.class).stream()
                        .filter(type -> breaks(type.tree().getSimpleName(), "[A-Z](?=.*[a-z])[a-zA-Z0-9]*", TYPES))
                        .toList(),
                "These types are not in UpperCamelCase, with a capital for each word:");
        syntax.forbid(
                syntax.find(TypeParameterTree.class).stream()
                        .filter(parameter -> breaks(parameter.tree().getName(), "[A-Z][0-9]?", List.of()))
                        .toList(),
                "A type parameter here is not a single capital letter:");
        keepsTheWords("service_level", syntax.find(ClassTree.class));
    }

    @Check("constant-names")
    void namesConstantsInCapitals() {
        forbid(
                syntax.find(VariableTree.class).stream()
                        .filter(node -> isConstant(node) && breaks(node.tree().getName(), UPPER_SNAKE, CONSTANTS)),
                "These constants are not in UPPER_SNAKE_CASE, with an underscore between words:");
        keepsTheWords("maxGrams", syntax.find(VariableTree.class));
    }

    @Check("member-names")
    void namesTheRestInCamelCase() {
        Stream<Node<MethodTree>> methods = syntax.find(MethodTree.class).stream()
                .filter(node -> node.tree().getReturnType() != null)
                .filter(node -> breaks(node.tree().getName(), LOWER_CAMEL, MEMBERS));
        // Whether a static final object is a constant depends on its class, so either style will do.
        Stream<Node<VariableTree>> variables = syntax.find(VariableTree.class).stream()
                .filter(node -> !isConstant(node) && breaks(node.tree().getName(), LOWER_CAMEL, MEMBERS))
                .filter(node -> !isStaticFinal(node) || breaks(node.tree().getName(), UPPER_SNAKE, List.of()));
        forbid(
                Stream.concat(methods, variables),
                "These are not in lowerCamelCase, with a capital for each word after the first:");
        keepsTheWords("weight_grams", syntax.find(VariableTree.class));
        keepsTheWords("Per_Sheet", syntax.find(VariableTree.class));
    }

    @Check("same-behaviour")
    void behavesAsBefore() throws Exception {
        // Found under any spelling, so that a half-renamed class earns this check.
        Method code = Stream.of(Parcel.class.getMethods())
                .filter(method -> letters(method.getName()).equals("routingcode"))
                .findFirst()
                .orElseThrow(() -> new Blocked("Needs the public method for the routing code, with the same words."));
        for (boolean urgent : new boolean[] {true, false}) {
            for (int grams : new int[] {1200, 1, 31_500}) {
                boolean fragile = grams > 1;
                expect.returns(
                        "new Parcel(" + grams + ", " + fragile + ", " + urgent + ")." + code.getName() + "()",
                        code.invoke(new Parcel(grams, fragile, urgent)),
                        (urgent ? "nextDay/" : "standard/") + grams + (fragile ? "/F" : "/-"));
            }
        }
        for (int grams : new int[] {0, 31_501}) {
            expect.thrown(
                    "new Parcel(" + grams + ", false, false)",
                    IllegalArgumentException.class,
                    () -> new Parcel(grams, false, false));
        }
        expect.returns(
                "Parcel.sheets(List.of(1, 2, 3, 4, 5), 2)",
                Parcel.sheets(List.of(1, 2, 3, 4, 5), 2),
                List.of(List.of(1, 2), List.of(3, 4), List.of(5)));
    }

    /** Reads a value as the template engine does. */
    private static Object property(Parcel parcel, String name) throws ReflectiveOperationException {
        String capitalized = Character.toUpperCase(name.charAt(0)) + name.substring(1);
        for (Method method : Parcel.class.getMethods()) {
            boolean isGetter = method.getName().equals("get" + capitalized)
                    || (method.getName().equals("is" + capitalized) && method.getReturnType() == boolean.class);
            if (isGetter && method.getParameterCount() == 0) {
                return method.invoke(parcel);
            }
        }
        throw new Evidence("${" + name + "} prints as a blank: the engine finds no public method for it.");
    }

    private void keepsTheWords(String old, List<? extends Node<?>> declarations) {
        expect.that(
                declarations.stream()
                        .flatMap(node -> node.element().stream())
                        .anyMatch(element ->
                                letters(element.getSimpleName().toString()).equals(letters(old))),
                "No name has the words of the starter's " + old + ". Change only its capitals and underscores.");
    }

    /** Lists each name once, since one line may declare several. */
    private static void forbid(Stream<? extends Node<?>> declarations, String complaint) {
        String names = declarations
                .sorted(Comparator.comparingLong(Node::line))
                .map(node -> "\n    " + node.where() + ":  "
                        + node.element().orElseThrow().getSimpleName())
                .distinct()
                .collect(Collectors.joining());
        if (!names.isEmpty()) {
            throw new Evidence(complaint + names);
        }
    }

    /** Whether a name has the wrong shape, or is a known one whose words have run together. */
    private static boolean breaks(CharSequence declared, String pattern, List<String> known) {
        String name = declared.toString();
        return !name.isEmpty()
                && (!name.matches(pattern)
                        || known.stream()
                                .anyMatch(right -> letters(right).equals(letters(name)) && !right.equals(name)));
    }

    private static boolean isConstant(Node<VariableTree> variable) {
        return variable.element()
                        .filter(field -> field.getKind() == ElementKind.ENUM_CONSTANT)
                        .isPresent()
                || (isStaticFinal(variable)
                        && (variable.type().getKind().isPrimitive() || variable.isA("java.lang.String")));
    }

    private static boolean isStaticFinal(Node<VariableTree> variable) {
        return variable.element()
                .filter(field -> field.getModifiers().contains(javax.lang.model.element.Modifier.STATIC)
                        && field.getModifiers().contains(javax.lang.model.element.Modifier.FINAL))
                .isPresent();
    }

    private static String letters(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }
}
