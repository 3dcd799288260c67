package stringlytyped;

import java.util.Objects;

public final class PageId {
    private final String team;
    private final String title;

    public PageId(String team, String title) {
        this.team = team;
        this.title = title;
    }

    public String team() {
        return team;
    }

    public String title() {
        return title;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PageId id && team.equals(id.team) && title.equals(id.title);
    }

    @Override
    public int hashCode() {
        return Objects.hash(team, title);
    }
}
