package kata.cli.cohort.roster;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The columns of a roster that mean something here. Their names are stored in cohort databases. */
public enum Column {
    USERNAME(true, "username|user|login|loginid|userid|learner|learnerid"),
    GITHUB(true, "github|githubusername|githublogin|githubhandle"),
    SIS_LOGIN_ID(true, "sisloginid"),
    IDENTIFIER(true, "identifier|rosteridentifier"),
    /** In a Canvas export, Canvas's own number for the student. */
    ID(true, "id|canvasid"),
    EMAIL(true, "email|emailaddress|mail"),
    SIS_USER_ID(true, "sisuserid"),
    ID_NUMBER(true, "idnumber|studentid|studentnumber"),
    NAME(false, "name|fullname|student|studentname|learnername|displayname"),
    FIRST_NAME(false, "firstname|first|givenname|forename"),
    LAST_NAME(false, "lastname|last|surname|familyname"),
    SECTION(false, "section|group|groups|class"),
    ROLE(false, "role");

    private final boolean identifies;
    private final String headers;

    Column(boolean identifies, String headers) {
        this.identifies = identifies;
        this.headers = headers;
    }

    /** The column that a header names, whatever its case, spaces and punctuation. */
    static Optional<Column> of(String header) {
        String word = header.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        return Arrays.stream(values())
                .filter(column -> word.matches(column.headers))
                .findFirst();
    }

    boolean identifies() {
        return identifies;
    }
}
