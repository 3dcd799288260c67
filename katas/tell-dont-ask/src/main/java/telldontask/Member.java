package telldontask;

/** A member of the swimming club. A suspended one may not use their pass. */
public final class Member {
    private final Pass pass;
    private boolean suspended;

    public Member(Pass pass) {
        this.pass = pass;
    }

    public void suspend() {
        suspended = true;
    }

    public boolean isSuspended() {
        return suspended;
    }

    public Pass pass() {
        return pass;
    }
}
