package kata.cli.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import kata.cli.system.Json;

/** Requests to a cohort's server, all within one deadline. It uses the JDK's older client, which starts far sooner. */
final class Connection {
    private static final int MOST_ANSWER_BYTES = 1 << 20;

    private final String url;
    private final String token;
    private final long deadline;

    /** A connection with no token when that is empty. */
    Connection(String url, String token, long millis) {
        this.url = url;
        this.token = token;
        this.deadline = System.nanoTime() + millis * 1_000_000;
    }

    /** The server understood, and said no. */
    static final class Refused extends IOException {
        private static final long serialVersionUID = 1L;

        private final int status;

        Refused(int status, String message) {
            super(message);
            this.status = status;
        }

        int status() {
            return status;
        }
    }

    /** Posts a JSON document, and returns the answer. */
    String post(String route, String json) throws IOException {
        int millis = (int) ((deadline - System.nanoTime()) / 1_000_000);
        if (millis <= 0) {
            throw new IOException("it took too long");
        }
        HttpURLConnection http =
                (HttpURLConnection) URI.create(url + route).toURL().openConnection();
        try {
            http.setConnectTimeout(millis);
            http.setReadTimeout(millis);
            // A redirect could lead the token to another host.
            http.setInstanceFollowRedirects(false);
            http.setRequestProperty("Content-Type", "application/json");
            if (!token.isEmpty()) {
                http.setRequestProperty("Authorization", "Bearer " + token);
            }
            http.setDoOutput(true);
            try (OutputStream out = http.getOutputStream()) {
                out.write(json.getBytes(UTF_8));
            }
            return answer(http);
        } catch (UnknownHostException e) {
            throw new IOException("no machine of that name is known", e);
        } finally {
            http.disconnect();
        }
    }

    private static String answer(HttpURLConnection http) throws IOException {
        int status = http.getResponseCode();
        String text;
        try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
            text = in == null ? "" : new String(in.readNBytes(MOST_ANSWER_BYTES), UTF_8);
        }
        // A captive portal answers anything with a page of its own, which must not pass for a receipt.
        boolean isJson = text.startsWith("{");
        if (status == 200 && isJson) {
            return text;
        }
        String error = isJson ? Json.scalars(text).get("error") : null;
        if (error != null || status == 413) {
            throw new Refused(status, error == null ? "The request was too large for it." : error);
        }
        throw new IOException("what answers there, with status " + status + ", is not a kata server");
    }
}
