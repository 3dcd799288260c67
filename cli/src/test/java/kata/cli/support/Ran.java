package kata.cli.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/** A finished command. */
public record Ran(int exit, String out, String err) {
    public Ran exits(int code) {
        assertThat(exit).as("exit code; output:%n%s%s", out, err).isEqualTo(code);
        return this;
    }

    /** Requires exit code 2, and one message without a stack trace, which it returns. */
    public String refusal() {
        exits(2);
        assertThat(err).startsWith("kata: ").hasLineCount(1).doesNotContain("Exception");
        return err;
    }

    public JsonNode json() {
        return parse(out);
    }

    /** Standard output, with folded lines joined again. */
    public String prose() {
        return out.replaceAll("\\s+", " ");
    }

    public static JsonNode parse(String json) {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(json);
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + json, e);
        }
    }
}
