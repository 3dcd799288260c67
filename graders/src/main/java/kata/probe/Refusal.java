package kata.probe;

import java.util.List;

/** Why the compiler must refuse a snippet. Naming it keeps a typo or a missing class from counting as a refusal. */
public enum Refusal {
    /** A value has the wrong type, or a call has the wrong arguments. */
    TYPES(
            "prob.found.req",
            "cant.apply.symbol",
            "not.within.bounds",
            "incomparable.types",
            "operator.cant.be.applied",
            "cant.apply.diamond"),
    /** The member or type is not visible from outside. */
    ACCESS("report.access", "not.def.public", "not.def.access"),
    /** There is no such member. */
    ABSENT("cant.resolve", "invalid.mref"),
    /** The type cannot be extended or instantiated, or the member overridden or assigned. */
    CLOSED(
            "cant.inherit",
            "override.meth",
            "cant.assign.val.to",
            "enum.cant.be.instantiated",
            "enum.no.subclassing",
            "enum.types.not.extensible",
            "abstract.cant.be.instantiated",
            "local.classes.cant.extend.sealed",
            "intf.expected.here",
            "no.intf.expected",
            "invalid.supertype.record"),
    /** A checked exception is neither caught nor declared. */
    UNHANDLED("unreported.exception", "incompatible.thrown.types.in.mref"),
    /** An annotation is not allowed in that place, is repeated, or lacks a value. */
    ANNOTATION("annotation.", "duplicate.annotation", "invalid.repeatable.annotation");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> codes;

    Refusal(String... codes) {
        this.codes = List.of(codes);
    }

    boolean covers(String diagnosticCode) {
        return codes.stream().anyMatch(code -> diagnosticCode.startsWith("compiler.err." + code));
    }
}
