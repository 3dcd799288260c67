package foreach;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;

/** The jobs that one commit sets off. */
public final class BuildMatrix {
    /** One run of the tests. */
    public record Job(String system, int jdk) {}

    private final List<Job> jobs = new ArrayList<>();

    /** Creates a job for each system with each JDK: first all those of the first system, and so on. */
    public BuildMatrix(List<String> systems, List<Integer> jdks) {
        for (Iterator<String> system = systems.iterator(); system.hasNext(); ) {
            for (Iterator<Integer> jdk = jdks.iterator(); jdk.hasNext(); ) {
                jobs.add(new Job(system.next(), jdk.next()));
            }
        }
    }

    /** Creates a matrix of just these jobs, in this order. */
    public BuildMatrix(List<Job> jobs) {
        this.jobs.addAll(jobs);
    }

    /** Removes every job that matches, and returns how many that was. The others keep their order. */
    public int exclude(Predicate<Job> unwanted) {
        int removed = 0;
        for (int i = 0; i < jobs.size(); i++) {
            if (unwanted.test(jobs.get(i))) {
                jobs.remove(i);
                removed++;
            }
        }
        return removed;
    }

    /** Returns the names of the jobs in order, such as {@code linux-jdk17}. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < jobs.size(); i++) {
            names.add(jobs.get(i).system() + "-jdk" + jobs.get(i).jdk());
        }
        return names;
    }
}
