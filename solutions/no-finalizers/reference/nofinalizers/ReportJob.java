package nofinalizers;

import java.util.List;
import java.util.function.Supplier;

/** Assembles reports on the scratch volume. */
public final class ReportJob {
    private final Volume volume;

    public ReportJob(Volume volume) {
        this.volume = volume;
    }

    /** Returns the text of each section, in order, each followed by a line break. */
    public String render(List<Supplier<String>> sections) {
        try (ScratchSpace scratch = new ScratchSpace(volume)) {
            for (Supplier<String> section : sections) {
                scratch.append(section.get() + "\n");
            }
            return scratch.contents();
        }
    }
}
