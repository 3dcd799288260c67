package enumset;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

public record ShareLink(Set<Permission> permissions) {
    public ShareLink {
        permissions = permissions.isEmpty() ? EnumSet.noneOf(Permission.class) : EnumSet.copyOf(permissions);
    }

    @Override
    public Set<Permission> permissions() {
        return EnumSet.copyOf(permissions);
    }

    public boolean allows(Collection<? extends Permission> needed) {
        return needed.stream().allMatch(permissions::contains);
    }

    public ShareLink limitedTo(Collection<? extends Permission> most) {
        return new ShareLink(permissions.stream().filter(most::contains).collect(Collectors.toSet()));
    }
}
