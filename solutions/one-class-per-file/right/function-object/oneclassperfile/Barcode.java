package oneclassperfile;

import java.util.Optional;

public final class Barcode {
    private Barcode() {}

    public static boolean isValid(String scanned) {
        return Optional.of(scanned)
                .filter(text -> text.matches("[0-9]{13}"))
                .map(text -> text.substring(0, 12))
                .map(Ean.THIRTEEN)
                .filter(scanned::equals)
                .isPresent();
    }
}
