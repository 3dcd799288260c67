package enumset;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** A link to a document, and what it lets its holder do. A link never changes. */
public final class ShareLink {
    private final Set<Permission> permissions = EnumSet.noneOf(Permission.class);

    /** Creates a link with these permissions. A link with none is a revoked one. */
    public ShareLink(Set<Permission> permissions) {
        // EnumSet.copyOf would refuse an empty set of any other class.
        this.permissions.addAll(permissions);
    }

    /** Returns the permissions, unmodifiable, in the order of their declaration. */
    public Set<Permission> permissions() {
        return Collections.unmodifiableSet(permissions);
    }

    /** Tells whether the link has every one of these permissions. */
    public boolean allows(Set<Permission> needed) {
        return permissions.containsAll(needed);
    }

    /** Returns a link to pass on, with only those of this link's permissions that are also among the given ones. */
    public ShareLink limitedTo(Set<Permission> most) {
        Set<Permission> common = EnumSet.copyOf(permissions);
        common.retainAll(most);
        return new ShareLink(common);
    }
}
