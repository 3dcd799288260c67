package grader;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import kata.probe.Check;
import kata.probe.Grader;
import transientsecrets.Account;
import transientsecrets.SyncFolder;

class TransientSecretsGrader extends Grader {
    private static final String PASSWORD = "plum-Tree-42";
    private static final String PATTERN = ".*\\.pdf";

    @Check("no-secret")
    void savesNothingOfThePassword() throws Exception {
        Account account = signedIn();
        String encoded = header(PASSWORD).substring("Basic ".length());
        SyncFolder folder = new SyncFolder(account, "/docs", PATTERN);
        for (Object saved : List.of(account, folder)) {
            account.signIn(PASSWORD);
            expect.given(
                    "account.signIn(\"" + PASSWORD + "\")",
                    saved instanceof Account ? "saving the account" : "saving a folder of that account");
            byte[] bytes = serial.write(saved);
            expect.that(!serial.contains(bytes, PASSWORD), "The password can be read in the saved bytes.");
            expect.that(
                    !serial.contains(bytes, encoded),
                    "The saved bytes hold " + encoded + ", which is Base64 for \"ops:" + PASSWORD + "\".");
            expect.then("signing in with another password, and saving again");
            account.signIn("a different one");
            expect.that(
                    Arrays.equals(bytes, serial.write(saved)),
                    "The bytes have changed, so something in them comes from the password.");
        }
    }

    @Check("signed-out")
    void loadsSignedOut() {
        Account loaded = serial.roundTrip(Account.class, signedIn());
        expect.then("saving and loading the account");
        expect.returns("loaded.user()", loaded.user(), "ops");
        expect.returns("loaded.isSignedIn()", loaded.isSignedIn(), false);
        expect.returns("loaded.authorization()", loaded.authorization(), Optional.empty());
        expect.then("loaded.signIn(\"new\")");
        loaded.signIn("new");
        expect.returns("loaded.isSignedIn()", loaded.isSignedIn(), true);
        expect.returns("loaded.authorization()", loaded.authorization(), Optional.of(header("new")));
    }

    @Check("saving-is-harmless")
    void staysSignedIn() {
        Account account = signedIn();
        SyncFolder folder = new SyncFolder(account, "/docs", PATTERN);
        expect.then("saving and loading a folder of that account");
        serial.roundTrip(SyncFolder.class, folder);
        expect.returns("account.isSignedIn()", account.isSignedIn(), true);
        expect.returns("account.authorization()", account.authorization(), Optional.of(header(PASSWORD)));
        expect.returns("The original folder's includes(\"a.pdf\")", folder.includes("a.pdf"), true);
    }

    @Check("filter-rebuilt")
    void includesTheSameFiles() {
        List<String> patterns = List.of(PATTERN, "notes.*");
        List<SyncFolder> folders = patterns.stream()
                .map(pattern -> new SyncFolder(new Account("ops"), "/docs", pattern))
                .map(folder -> serial.roundTrip(SyncFolder.class, folder))
                .toList();
        for (int i = 0; i < patterns.size(); i++) {
            expect.given("saving and loading new SyncFolder(account, \"/docs\", " + expect.show(patterns.get(i)) + ")");
            SyncFolder loaded = folders.get(i);
            expect.returns("path()", loaded.path(), "/docs");
            expect.returns("pattern()", loaded.pattern(), patterns.get(i));
            for (String name : List.of("tax.pdf", "notes.txt", "TAX.PDF", "tax.pdf.bak")) {
                boolean included = name.matches("(?i)" + patterns.get(i));
                expect.returns("includes(\"" + name + "\")", loaded.includes(name), included);
            }
        }
    }

    @Check("sharing-kept")
    void keepsSharedAccountsShared() throws Exception {
        expect.given(
                "folders a and b share an account, and c has another with the same user name",
                "saving the three in one array, and loading it");
        Account shared = new Account("ops");
        byte[] bytes = serial.write(new SyncFolder[] {
            new SyncFolder(shared, "/a", PATTERN),
            new SyncFolder(shared, "/b", PATTERN),
            new SyncFolder(new Account("ops"), "/c", PATTERN)
        });
        SyncFolder[] loaded = expect.succeeds("Loading", () -> (SyncFolder[]) serial.read(bytes));
        expect.returns("a.account().user()", loaded[0].account().user(), "ops");
        expect.then("a.account().signIn(...)");
        loaded[0].account().signIn(PASSWORD);
        expect.returns("b.account().isSignedIn()", loaded[1].account().isSignedIn(), true);
        expect.returns("c.account().isSignedIn()", loaded[2].account().isSignedIn(), false);
    }

    private Account signedIn() {
        expect.given("account = new Account(\"ops\")", "account.signIn(\"" + PASSWORD + "\")");
        Account account = new Account("ops");
        account.signIn(PASSWORD);
        return account;
    }

    private static String header(String password) {
        return "Basic " + Base64.getEncoder().encodeToString(("ops:" + password).getBytes(StandardCharsets.UTF_8));
    }
}
