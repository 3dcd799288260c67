package annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a public method without parameters a job for the {@link Scheduler}. Repeat it for several hours. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Repeatable(RunAt.Hours.class)
public @interface RunAt {
    /** The hour, from 0 to 23. */
    int value();

    /** Where the compiler puts repeated annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface Hours {
        RunAt[] value();
    }
}
