package kata.cli.live;

import java.net.URI;
import java.net.URISyntaxException;
import kata.cli.system.UserError;

/** The routes and limits that a learner's kata and a cohort's server agree on, whichever release each is from. */
public final class Protocol {
    public static final String JOIN = "/api/v1/join";
    public static final String SYNC = "/api/v1/sync";

    public static final int MOST_REQUEST_KIBIBYTES = 4 << 10;
    public static final int MOST_EVENTS = 500;
    public static final int MOST_SUBMISSIONS = 50;

    private Protocol() {}

    /** A server's address as someone typed it, in the one form that is stored. */
    public static String normalize(String typed) {
        String url = (typed.contains("://") ? typed : "http://" + typed).strip().replaceFirst("/+$", "");
        try {
            URI uri = new URI(url);
            if (uri.getHost() != null
                    && uri.getScheme().matches("https?")
                    && uri.getQuery() == null
                    && uri.getUserInfo() == null
                    && uri.getPort() < 65_536) {
                return url;
            }
        } catch (URISyntaxException e) {
            throw new UserError(notAnAddress(typed), e);
        }
        throw new UserError(notAnAddress(typed));
    }

    private static String notAnAddress(String typed) {
        return "'" + typed
                + "' is not a server's address. Copy the join command from your instructor; it has one such as http://192.168.1.20:8737.";
    }
}
