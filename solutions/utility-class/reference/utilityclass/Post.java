package utilityclass;

/** An article on the blog. */
public class Post {
    private final int year;
    private final String title;

    public Post(int year, String title) {
        this.year = year;
        this.title = title;
    }

    /** Returns the post's address, as in {@code /2031/hello-world}. */
    public String url() {
        return "/" + year + "/" + Slugs.of(title);
    }
}
