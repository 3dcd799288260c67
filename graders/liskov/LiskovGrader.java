package grader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.TypeTests;
import liskov.CappedList;
import liskov.ChildrensList;
import liskov.Patient;
import liskov.Reception;
import liskov.TriageList;
import liskov.WaitingList;
import liskov.WalkInList;

class LiskovGrader extends Grader {
    private static final Comparator<Patient> AS_THEY_JOINED = (a, b) -> 0;
    private static final List<Patient> PATIENTS = List.of(
            new Patient(1, 15, 1),
            new Patient(2, 16, 1),
            new Patient(3, 4, 3),
            new Patient(4, 70, 2),
            new Patient(5, 9, 2),
            new Patient(6, 0, 3));

    private final TypeTests typeTests = new TypeTests(syntax);

    @Check("walk-in")
    void theWalkInListKeepsTheContract() throws Exception {
        keepsTheContract("new WalkInList()", WalkInList::new, 99, 999, AS_THEY_JOINED);
    }

    @Check("capped")
    void theCappedListKeepsTheContract() throws Exception {
        for (int seats : new int[] {1, 3, 0}) {
            keepsTheContract("new CappedList(" + seats + ")", () -> new CappedList(seats), seats, 999, AS_THEY_JOINED);
        }
    }

    @Check("childrens")
    void theChildrensListKeepsTheContract() throws Exception {
        keepsTheContract("new ChildrensList()", ChildrensList::new, 99, 15, AS_THEY_JOINED);
    }

    @Check("triage")
    void theTriageListKeepsTheContract() throws Exception {
        Comparator<Patient> order =
                Comparator.comparingInt(Patient::urgency).reversed().thenComparingInt(Patient::ticket);
        keepsTheContract("new TriageList()", TriageList::new, 99, 999, order);
    }

    @Check("reception")
    void theReceptionNeedsOnlyTheContract() {
        expect.given("lists = [new ChildrensList(), new CappedList(1), new TriageList()], each behind a plain wrapper");
        List<WaitingList> lists = List.of(
                new Wrapper(new ChildrensList()), new Wrapper(new CappedList(1)), new Wrapper(new TriageList()));
        admits(new Patient(1, 40, 1), lists, 1);
        admits(new Patient(2, 8, 1), lists, 1);
        admits(new Patient(3, 50, 1), lists, 1);
        admits(new Patient(4, 60, 5), lists, 1);
        admits(new Patient(5, 30, 3), lists, 2);
        admits(new Patient(6, 9, 5), lists, 2);
        expect.given("lists = [new CappedList(0), new ChildrensList()]");
        admits(new Patient(1, 40, 1), List.of(new CappedList(0), new ChildrensList()), 0);
        expect.given();
        syntax.forbid(typeTests.among("liskov.WaitingList"), "These lines treat one kind of list specially:");
    }

    private void admits(Patient patient, List<WaitingList> lists, int place) {
        String call = "Reception.admit(" + patient + ", lists)";
        expect.then("place = " + call);
        expect.is("That last place", Reception.admit(patient, lists), place);
    }

    /** The one suite that every kind of list must pass. */
    private void keepsTheContract(
            String code, Supplier<WaitingList> maker, int seats, int oldest, Comparator<Patient> order)
            throws Exception {
        property.holds(60, draw -> {
            expect.given("list = " + code);
            WaitingList list = maker.get();
            List<Patient> model = new ArrayList<>();
            for (int move : draw.list(1, 14, () -> draw.between(0, PATIENTS.size() + 1))) {
                List<Patient> earlier = list.waiting();
                List<Integer> earlierTickets = tickets(earlier);
                if (move < PATIENTS.size()) {
                    Patient patient = PATIENTS.get(move);
                    boolean joins = !model.contains(patient) && model.size() < seats && patient.age() <= oldest;
                    expect.then("list.offer(" + patient + ")");
                    expect.returns("That last offer", list.offer(patient), joins);
                    if (joins) {
                        model.add(patient);
                        model.sort(order);
                    }
                } else {
                    Optional<Patient> first = model.isEmpty() ? Optional.empty() : Optional.of(model.remove(0));
                    expect.returns("list.callNext()", list.callNext(), first);
                    expect.then("list.callNext()");
                }
                expect.is("The order of tickets in list.waiting()", tickets(list.waiting()), tickets(model));
                expect.that(
                        tickets(earlier).equals(earlierTickets),
                        "A result that waiting() returned before that last step has changed.");
            }
        });
    }

    private static List<Integer> tickets(List<Patient> patients) {
        return patients.stream().map(Patient::ticket).toList();
    }

    private record Wrapper(WaitingList inner) implements WaitingList {
        @Override
        public boolean offer(Patient patient) {
            return inner.offer(patient);
        }

        @Override
        public Optional<Patient> callNext() {
            return inner.callNext();
        }

        @Override
        public List<Patient> waiting() {
            return inner.waiting();
        }
    }
}
