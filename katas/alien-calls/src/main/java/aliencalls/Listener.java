package aliencalls;

/** Hears of changed settings. It may be called by several threads at once. */
public interface Listener {
    void changed(String key, String value);
}
