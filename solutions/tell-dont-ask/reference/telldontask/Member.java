package telldontask;

import java.time.LocalDate;

/** A member of the swimming club. A suspended one may not use their pass. */
public final class Member implements Visitor {
    private final Pass pass;
    private boolean suspended;

    public Member(Pass pass) {
        this.pass = pass;
    }

    public void suspend() {
        suspended = true;
    }

    @Override
    public Entry spend(int visits, LocalDate day) {
        return suspended ? Entry.SUSPENDED : pass.spend(visits, day);
    }
}
