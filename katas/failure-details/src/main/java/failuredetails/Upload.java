package failuredetails;

/** A request to store a file. The access key is the customer's secret. */
public record Upload(String accessKey, String fileName, long bytes) {
    public Upload {
        if (bytes < 0) {
            throw new IllegalArgumentException("bytes is negative: " + bytes);
        }
    }
}
