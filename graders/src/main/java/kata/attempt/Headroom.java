package kata.attempt;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Keeps back some heap for saying that learner code has filled the rest. It must be released before anything allocates,
 * or a second {@code OutOfMemoryError} replaces the one that has the learner's line.
 */
public final class Headroom implements InvocationInterceptor {
    /** More than a survivor space holds: JDK 25 packs that with live objects too, and allocates nothing there. */
    private static final int RESERVE_BYTES = 5 << 20;

    @SuppressWarnings("UnusedVariable")
    private static volatile byte @Nullable [] reserve;

    /** For JUnit. */
    public Headroom() {}

    public static void keep() {
        // The first catch of this type would otherwise have to load it, which allocates.
        Objects.requireNonNull(OutOfMemoryError.class);
        if (reserve == null) {
            reserve = new byte[RESERVE_BYTES];
        }
    }

    public static void release() {
        reserve = null;
    }

    /** Calls the check through a method handle, since reflection allocates a wrapper for whatever is thrown. */
    @Override
    public void interceptTestMethod(
            Invocation<@Nullable Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        invocation.skip();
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
            release();
            throw full;
        }
    }
}
