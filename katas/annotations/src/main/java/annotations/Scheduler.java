package annotations;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Locale;

/** Runs maintenance jobs. A timer calls it once an hour. */
public final class Scheduler {
    private Scheduler() {}

    /**
     * Runs the jobs that are due at this hour, once each, in no particular order. A job is a public method without
     * parameters that the object's own class declares. Its name starts with its hour, as in {@code at03Backup}.
     *
     * @throws IllegalStateException if a job throws, with what it threw as the cause
     */
    public static void runDue(Object jobs, int hour) {
        String prefix = String.format(Locale.ROOT, "at%02d", hour);
        for (Method method : jobs.getClass().getDeclaredMethods()) {
            // A bridge is the compiler's stand-in for another method, and no job of its own.
            if (!method.isBridge() && method.getName().startsWith(prefix) && isCallable(method)) {
                run(method, jobs);
            }
        }
    }

    private static boolean isCallable(Method method) {
        return Modifier.isPublic(method.getModifiers()) && method.getParameterCount() == 0;
    }

    private static void run(Method job, Object jobs) {
        try {
            job.invoke(jobs);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(job.getName() + " failed", e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(job.getName() + " cannot be called", e);
        }
    }
}
