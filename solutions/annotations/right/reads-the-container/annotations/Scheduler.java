package annotations;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

public class Scheduler {
    public static void runDue(Object jobs, int hour) {
        Set<Method> due = new LinkedHashSet<>();
        for (Method method : jobs.getClass().getDeclaredMethods()) {
            if (method.isBridge()) {
                continue;
            }
            List<RunAt> marks = new ArrayList<>();
            Optional.ofNullable(method.getAnnotation(RunAt.class)).ifPresent(marks::add);
            Optional.ofNullable(method.getAnnotation(Timetable.class))
                    .ifPresent(all -> marks.addAll(List.of(all.value())));
            for (RunAt mark : marks) {
                if (mark.value() < 0
                        || mark.value() >= 24
                        || method.getParameterCount() > 0
                        || !Modifier.isPublic(method.getModifiers())) {
                    throw new IllegalArgumentException(method.toString());
                }
                if (mark.value() == hour) {
                    due.add(method);
                }
            }
        }
        for (Method job : due) {
            try {
                job.invoke(jobs);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e.getCause());
            }
        }
    }
}
