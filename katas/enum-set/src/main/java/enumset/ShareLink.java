package enumset;

/** A link to a document, and what it lets its holder do. A link never changes. */
public final class ShareLink {
    public static final int VIEW = 1;
    public static final int COMMENT = 1 << 1;
    public static final int EDIT = 1 << 2;
    public static final int DELETE = 1 << 3;
    public static final int DOWNLOAD = 1 << 4;
    public static final int PRINT = 1 << 5;
    public static final int RENAME = 1 << 6;
    public static final int RESHARE = 1 << 7;

    private final int permissions;

    /** Creates a link with these permissions. A link with none is a revoked one. */
    public ShareLink(int permissions) {
        this.permissions = permissions;
    }

    /** Returns the permissions. */
    public int permissions() {
        return permissions;
    }

    /** Tells whether the link has every one of these permissions. */
    public boolean allows(int needed) {
        return (permissions & needed) == needed;
    }

    /** Returns a link to pass on, with only those of this link's permissions that are also among the given ones. */
    public ShareLink limitedTo(int most) {
        return new ShareLink(permissions & most);
    }
}
