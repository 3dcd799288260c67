package telldontask;

import java.time.LocalDate;

public interface Visitor {
    Entry pay(int visits, LocalDate day);
}
