package proxy;

/** A manuscript that stays in the vault until a page is needed, and checks the reader's pass for each page. */
public final class StandIn implements Manuscript {
    private final String shelfMark;
    private final Vault vault;
    private final Pass pass;
    private Manuscript real;
    private boolean closed;
    private int served;

    public StandIn(String shelfMark, Vault vault, Pass pass) {
        this.shelfMark = shelfMark;
        this.vault = vault;
        this.pass = pass;
    }

    @Override
    public String shelfMark() {
        return shelfMark;
    }

    /**
     * {@inheritDoc}
     *
     * @throws SecurityException if the pass does not allow this manuscript at present
     */
    @Override
    public String page(int number) {
        if (!pass.allows(shelfMark)) {
            throw new SecurityException("The pass does not allow " + shelfMark);
        }
        if (closed) {
            throw new IllegalStateException(shelfMark + " is closed");
        }
        String page = fetched().page(number);
        served++;
        return page;
    }

    /** Returns how many calls of {@link #page} have returned a page. */
    public int pagesServed() {
        return served;
    }

    @Override
    public void close() {
        boolean holdsReal = real != null && !closed;
        closed = true;
        if (holdsReal) {
            real.close();
        }
    }

    private Manuscript fetched() {
        if (real == null) {
            real = vault.fetch(shelfMark);
        }
        return real;
    }
}
