package deserializationfilter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A heading in an outline, with the topics below it. A topic with no children is an outline of one level. */
public final class Topic implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String title;
    private final List<Topic> children;

    public Topic(String title, List<Topic> children) {
        this.title = title;
        this.children = new ArrayList<>(children);
    }

    public String title() {
        return title;
    }

    public List<Topic> children() {
        return Collections.unmodifiableList(children);
    }
}
