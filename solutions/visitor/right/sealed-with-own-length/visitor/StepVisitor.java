package visitor;

public interface StepVisitor<T> {
    T visitEffort(Effort effort);

    T visitRest(Rest rest);

    T visitRamp(Ramp ramp);

    T visitRepeat(Repeat repeat);
}
