package annotations;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;

/** Runs maintenance jobs. A timer calls it once an hour. */
public final class Scheduler {
    private Scheduler() {}

    /**
     * Runs the jobs that are due at this hour, once each, in no particular order. A job is a public method without
     * parameters that the object's own class declares. {@link RunAt} gives its hours.
     *
     * @throws IllegalArgumentException if any use of {@code RunAt} in that class is wrong; then no job has run
     * @throws IllegalStateException if a job throws, with what it threw as the cause
     */
    public static void runDue(Object jobs, int hour) {
        List<Method> due = Arrays.stream(jobs.getClass().getDeclaredMethods())
                .filter(method -> !method.isBridge() && hours(method).contains(hour))
                .toList();
        due.forEach(job -> run(job, jobs));
    }

    private static List<Integer> hours(Method method) {
        List<Integer> hours = Arrays.stream(method.getAnnotationsByType(RunAt.class))
                .map(RunAt::value)
                .toList();
        if (!hours.isEmpty() && !isCallable(method)) {
            throw new IllegalArgumentException(method.getName() + " must be public, and take no parameters");
        }
        if (hours.stream().anyMatch(hour -> hour < 0 || hour > 23)) {
            throw new IllegalArgumentException(method.getName() + " has an hour outside 0 to 23: " + hours);
        }
        return hours;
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
