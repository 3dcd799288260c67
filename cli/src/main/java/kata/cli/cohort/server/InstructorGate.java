package kata.cli.cohort.server;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import kata.cli.cohort.store.SignIns;
import kata.cli.system.Digest;

/** Signs the instructor in, and keeps everyone else, and every other site, away from their routes. */
record InstructorGate(SignIns signIns, Secrets secrets, Clock clock) {
    /** Another site's form cannot send a header, and its script cannot without a preflight that is never granted. */
    static final String OWN_PAGE_HEADER = "X-Kata-Page";

    private static final Duration VALIDITY = Duration.ofDays(30);

    /** Trades the link's key for a cookie, and redirects, so that the key does not stay on the projector. */
    void signIn(Context request) {
        if (!secrets.isInstructorKey(Objects.requireNonNullElse(request.queryParam("key"), ""))) {
            throw new Refusal(401, "This sign-in link is not valid. Use the one that kata cohort serve printed last.");
        }
        String cookie = secrets.newToken();
        signIns.add(Digest.of(cookie), clock.instant(), clock.instant().plus(VALIDITY));
        boolean https = "https".equalsIgnoreCase(request.header("X-Forwarded-Proto"));
        request.header(
                "Set-Cookie",
                cookieName() + "=" + cookie + "; Path=/; Max-Age=" + VALIDITY.toSeconds() + "; HttpOnly; SameSite=Lax"
                        + (https ? "; Secure" : ""));
        request.status(HttpStatus.SEE_OTHER).header("Location", "./");
    }

    Handler reading(Handler route) {
        return request -> {
            if (!signIns.isValid(
                    Digest.of(Objects.requireNonNullElse(request.cookie(cookieName()), "")), clock.instant())) {
                throw new Refusal(
                        401, "This page is the instructor's. Open the sign-in link that kata cohort serve printed.");
            }
            route.handle(request);
        };
    }

    Handler changing(Handler route) {
        return reading(request -> {
            String site = request.header("Sec-Fetch-Site");
            if (request.header(OWN_PAGE_HEADER) == null || (site != null && !site.equals("same-origin"))) {
                throw new Refusal(403, "Changes are accepted only from the dashboard itself.");
            }
            route.handle(request);
        });
    }

    /** Browsers share cookies between ports, so two cohorts on one machine each need a name of their own. */
    private String cookieName() {
        return "kata_" + Digest.of(secrets.instructorKey()).substring(0, 8);
    }
}
