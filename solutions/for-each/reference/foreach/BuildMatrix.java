package foreach;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The jobs that one commit sets off. */
public final class BuildMatrix {
    /** One run of the tests. */
    public record Job(String system, int jdk) {}

    private final List<Job> jobs = new ArrayList<>();

    /** Creates a job for each system with each JDK: first all those of the first system, and so on. */
    public BuildMatrix(List<String> systems, List<Integer> jdks) {
        for (String system : systems) {
            for (int jdk : jdks) {
                jobs.add(new Job(system, jdk));
            }
        }
    }

    /** Creates a matrix of just these jobs, in this order. */
    public BuildMatrix(List<Job> jobs) {
        this.jobs.addAll(jobs);
    }

    /** Removes every job that matches, and returns how many that was. The others keep their order. */
    public int exclude(Predicate<Job> unwanted) {
        int before = jobs.size();
        jobs.removeIf(unwanted);
        return before - jobs.size();
    }

    /** Returns the names of the jobs in order, such as {@code linux-jdk17}. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Job job : jobs) {
            names.add(job.system() + "-jdk" + job.jdk());
        }
        return names;
    }
}
