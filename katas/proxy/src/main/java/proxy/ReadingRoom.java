package proxy;

import java.util.ArrayList;
import java.util.List;

/** Where readers get their manuscripts. */
public final class ReadingRoom {
    private final Vault vault;

    public ReadingRoom(Vault vault) {
        this.vault = vault;
    }

    /** Returns the manuscripts on a list, in its order, leaving out those that the pass does not allow at present. */
    public List<Manuscript> layOut(List<String> shelfMarks, Pass pass) {
        List<Manuscript> desk = new ArrayList<>();
        for (String shelfMark : shelfMarks) {
            if (pass.allows(shelfMark)) {
                desk.add(vault.fetch(shelfMark));
            }
        }
        return desk;
    }
}
