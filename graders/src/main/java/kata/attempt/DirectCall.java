package kata.attempt;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Calls a check through a method handle. Reflection allocates a wrapper for what is thrown, even on a full heap. */
public final class DirectCall implements InvocationInterceptor {
    @Override
    public void interceptTestMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        invocation.skip();
        Headroom headroom = Attempt.of(context.getRequiredTestClass()).headroom();
        Method method = call.getExecutable();
        method.setAccessible(true);
        MethodHandle check = MethodHandles.lookup().unreflect(method).bindTo(context.getRequiredTestInstance());
        try {
            if (call.getArguments().isEmpty()) {
                check.invokeExact();
            } else {
                check.invokeWithArguments(call.getArguments());
            }
        } catch (OutOfMemoryError full) {
            headroom.release();
            throw full;
        }
    }
}
