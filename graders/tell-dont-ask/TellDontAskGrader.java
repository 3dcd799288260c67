package grader;

import com.sun.source.tree.ExpressionTree;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;
import telldontask.Entry;
import telldontask.Member;
import telldontask.Pass;
import telldontask.Pool;

class TellDontAskGrader extends Grader {
    private static final LocalDate LAST = LocalDate.of(2030, 6, 10);

    @Check("turnstile")
    void theTurnstileWorksAsBefore() throws Exception {
        admitsByTheRule(false);
    }

    @Check("side-gate")
    void theSideGateFollowsTheSameRule() throws Exception {
        admitsByTheRule(true);
        Member member = new Member(new Pass(5, LAST));
        expect.thrown(
                "pool.enterGroup(member, 0, day)",
                IllegalArgumentException.class,
                () -> new Pool().enterGroup(member, 0, LAST));
    }

    @Check("pass-decides")
    void aPassLooksAfterItsOwnVisits() {
        expect.given("pass = new Pass(5, 10 June)");
        Pass pass = new Pass(5, LAST);
        spends(pass, 6, 10, Entry.TOO_FEW_VISITS, 5);
        spends(pass, 6, 11, Entry.EXPIRED, 5);
        spends(pass, 1, 11, Entry.EXPIRED, 5);
        spends(pass, 2, 9, Entry.ADMITTED, 3);
        for (int visits : new int[] {-2, 0}) {
            expect.thrown(
                    "pass.spend(" + visits + ", 10 June)",
                    IllegalArgumentException.class,
                    () -> pass.spend(visits, LAST));
        }
        spends(pass, 3, 10, Entry.ADMITTED, 0);
        spends(pass, 1, 10, Entry.TOO_FEW_VISITS, 0);
    }

    @Check("unseen-visitor")
    void thePoolOnlyTells() {
        for (Entry answer : Entry.values()) {
            expect.given("guest = (visits, day) -> Entry." + answer);
            Pool pool = new Pool();
            List<String> told = new ArrayList<>();
            BiFunction<Integer, LocalDate, Entry> guest = (visits, day) -> {
                told.add(visits + " on " + day.getDayOfMonth() + " June");
                return answer;
            };
            expect.returns("pool.enter(guest, 10 June)", pool.enter(guest::apply, LAST), answer);
            expect.returns("pool.enterGroup(guest, 4, 10 June)", pool.enterGroup(guest::apply, 4, LAST), answer);
            expect.then("pool.enter(guest, 10 June)");
            expect.then("pool.enterGroup(guest, 4, 10 June)");
            expect.is("What the guest was told to pay", told, List.of("1 on 10 June", "4 on 10 June"));
            expect.returns("pool.swimmers()", pool.swimmers(), answer == Entry.ADMITTED ? 5 : 0);
            expect.thrown(
                    "pool.enterGroup(guest, 0, 10 June)",
                    IllegalArgumentException.class,
                    () -> pool.enterGroup(guest::apply, 0, LAST));
        }
        expect.given();
        syntax.forbid(
                syntax.type("telldontask.Pool").find(ExpressionTree.class).stream()
                        .filter(node -> node.isA("telldontask.Member") || node.isA("telldontask.Pass"))
                        .toList(),
                "Pool still knows about members or their passes:");
    }

    @Check("no-way-round")
    void nobodyCanGoRoundTheRule() {
        shape.privateFields(Pass.class);
        shape.privateFields(Member.class);
        List<String> allowed = List.of("spend", "visitsLeft", "lastDay", "toString", "equals", "hashCode");
        shape.forbid(
                reachableMethods(Pass.class)
                        .filter(method -> !allowed.contains(method.getName()))
                        .toList(),
                "Pass offers other classes more than spend, visitsLeft and lastDay:");
        shape.forbid(
                reachableMethods(Member.class)
                        .filter(method ->
                                method.getGenericReturnType().getTypeName().matches(".*\\btelldontask\\.Pass\\b.*"))
                        .toList(),
                "Through this, any caller can spend a suspended member's visits:");
    }

    private Stream<Method> reachableMethods(Class<?> type) {
        return shape.members(type).stream()
                .filter(member -> member instanceof Method && !Modifier.isPrivate(member.getModifiers()))
                .map(Method.class::cast);
    }

    private void spends(Pass pass, int visits, int day, Entry answer, int left) {
        String call = "pass.spend(" + visits + ", " + day + " June)";
        expect.returns(call, pass.spend(visits, LAST.withDayOfMonth(day)), answer);
        expect.then(call);
        expect.returns("pass.visitsLeft()", pass.visitsLeft(), left);
    }

    private void admitsByTheRule(boolean groups) throws Exception {
        property.holds(120, draw -> {
            int visits = draw.between(0, 5);
            expect.given("pass = new Pass(" + visits + ", 10 June)", "member = new Member(pass)");
            Pass pass = new Pass(visits, LAST);
            Member member = new Member(pass);
            Pool pool = new Pool();
            boolean suspended = false;
            int left = visits;
            for (int day : draw.list(1, 4, () -> draw.between(9, 11))) {
                if (draw.between(0, 4) == 4) {
                    expect.then("member.suspend()");
                    member.suspend();
                    suspended = true;
                }
                int size = groups ? draw.between(1, 3) : 1;
                Entry unlessSuspended = day > 10 ? Entry.EXPIRED : size > left ? Entry.TOO_FEW_VISITS : Entry.ADMITTED;
                Entry answer = suspended ? Entry.SUSPENDED : unlessSuspended;
                LocalDate date = LAST.withDayOfMonth(day);
                String call =
                        (groups ? "pool.enterGroup(member, " + size + ", " : "pool.enter(member, ") + day + " June)";
                expect.returns(call, groups ? pool.enterGroup(member, size, date) : pool.enter(member, date), answer);
                expect.then(call);
                left -= answer == Entry.ADMITTED ? size : 0;
                expect.returns("pass.visitsLeft()", pass.visitsLeft(), left);
                expect.returns("pool.swimmers()", pool.swimmers(), visits - left);
            }
        });
    }
}
