package utilityclass;

/** Links to the pages that list the posts with one tag. */
public class TagLinks {
    private final Slugs slugs = new Slugs();
    private final String site;

    public TagLinks(String site) {
        this.site = site;
    }

    /** Returns the address of a tag's page, as in {@code https://blog.example/tags/open-source}. */
    public String linkTo(String tag) {
        return site + "/tags/" + slugs.of(tag);
    }
}
