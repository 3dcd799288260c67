package telldontask;

import java.time.LocalDate;

public class Member implements Visitor {
    private final Pass pass;
    private Visitor payer;

    public Member(Pass pass) {
        this.pass = pass;
        payer = pass::spend;
    }

    public void suspend() {
        payer = (visits, day) -> Entry.SUSPENDED;
    }

    public int visitsLeft() {
        return pass.visitsLeft();
    }

    @Override
    public Entry pay(int visits, LocalDate day) {
        return payer.pay(visits, day);
    }
}
