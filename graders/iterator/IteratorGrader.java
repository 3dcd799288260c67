package grader;

import iterator.Link;
import iterator.Logbook;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Draw;
import kata.probe.Grader;

class IteratorGrader extends Grader {
    @Check("entries")
    void stillListsEverything() throws Exception {
        property.holds(50, draw -> {
            Glider glider = new Glider(draw);
            expect.returns("logbook.entries()", new Logbook(glider).entries(), glider.all());
        });
    }

    @Check("walks")
    void givesEachEntryOnce() throws Exception {
        property.holds(120, draw -> {
            Glider glider = new Glider(draw);
            Iterator<String> cursor = start(new Logbook(glider), "it");
            for (String entry : glider.all()) {
                for (int asks = draw.between(0, 2); asks > 0; asks--) {
                    answers("it.hasNext()", cursor::hasNext, true);
                }
                answers("it.next()", cursor::next, entry);
            }
            if (draw.flag()) {
                answers("it.hasNext()", cursor::hasNext, false);
            }
            expect.thrown("it.next()", NoSuchElementException.class, cursor::next);
            answers("it.hasNext()", cursor::hasNext, false);
        });

        Glider glider = new Glider(List.of(List.of("a"), List.of("b")));
        expect.then("the token of the second page is \"\"");
        glider.secondToken = "";
        Iterator<String> cursor = start(new Logbook(glider), "it");
        answers("it.next()", cursor::next, "a");
        answers("it.hasNext()", cursor::hasNext, true);
        answers("it.next()", cursor::next, "b");
    }

    @Check("lazy")
    void fetchesOnlyWhatItNeeds() throws Exception {
        property.holds(80, draw -> {
            Glider glider = new Glider(draw);
            Iterator<String> cursor = start(new Logbook(glider), "it");
            glider.hasSent(0);
            for (int page = 0; page < glider.pages.size(); page++) {
                for (String entry : glider.pages.get(page)) {
                    answers("it.hasNext()", cursor::hasNext, true);
                    glider.hasSent(page + 1);
                    answers("it.next()", cursor::next, entry);
                    glider.hasSent(page + 1);
                }
            }
            for (int i = 0; i < 2; i++) {
                answers("it.hasNext()", cursor::hasNext, false);
                glider.hasSent(glider.pages.size());
            }
        });
    }

    @Check("independent")
    void keepsIteratorsApart() {
        Glider glider = new Glider(List.of(List.of("a", "b"), List.of("c")));
        Logbook logbook = new Logbook(glider);
        Iterator<String> one = start(logbook, "one");
        answers("one.next()", one::next, "a");
        Iterator<String> two = start(logbook, "two");
        answers("one.next()", one::next, "b");
        answers("two.next()", two::next, "a");
        answers("one.next()", one::next, "c");
        answers("one.hasNext()", one::hasNext, false);
        answers("two.next()", two::next, "b");
        answers("two.next()", two::next, "c");

        expect.then("the glider drops \"a\" from its first page");
        glider.pages.set(0, List.of("b"));
        answers("three.next()", start(logbook, "three")::next, "b");
    }

    @Check("resumes")
    @SuppressWarnings("ReturnValueIgnored") // The call is made for its effect.
    void carriesOnAfterAFailure() {
        Glider glider = new Glider(List.of(List.of("a"), List.of(), List.of("b"), List.of("c")));
        expect.then("each page fails with IllegalStateException the first time that it is fetched");
        glider.diving = true;
        Iterator<String> cursor = start(new Logbook(glider), "it");
        for (String entry : List.of("a", "b", "c")) {
            for (int failures = entry.equals("b") ? 2 : 1; failures > 0; failures--) {
                if (entry.equals("c")) {
                    expect.thrown("it.next()", IllegalStateException.class, cursor::next);
                    expect.then("it.next() throws that exception");
                } else {
                    expect.thrown("it.hasNext()", IllegalStateException.class, cursor::hasNext);
                    expect.then("it.hasNext() throws that exception");
                }
            }
            answers("it.next()", cursor::next, entry);
        }
        answers("it.hasNext()", cursor::hasNext, false);
        glider.hasSent(glider.pages.size());
    }

    private Iterator<String> start(Logbook logbook, String name) {
        expect.then(name + " = logbook.iterator()");
        expect.that(
                Iterable.class.isAssignableFrom(Logbook.class), "Logbook is no Iterable, so for-each cannot use it.");
        return expect.notNull("logbook.iterator()", logbook.iterator());
    }

    private void answers(String call, Supplier<?> action, Object wanted) {
        expect.returns(call, expect.succeeds(call, action::get), wanted);
        expect.then(call + " returns " + expect.show(wanted));
    }

    private final class Glider implements Link {
        private final List<List<String>> pages;
        private final List<Integer> sent = new ArrayList<>();
        private final Set<String> tried = new HashSet<>();
        private String secondToken = "t37";
        private boolean diving;

        Glider(Draw draw) {
            this(paged(draw.list(1, 6, () -> draw.between(0, 2))));
        }

        Glider(List<List<String>> pages) {
            this.pages = new ArrayList<>(pages);
            expect.given("the link has the pages " + expect.show(pages));
        }

        List<String> all() {
            return pages.stream().flatMap(List::stream).toList();
        }

        void hasSent(int count) {
            expect.is(
                    "The list of pages fetched so far",
                    sent,
                    IntStream.rangeClosed(1, count).boxed().toList());
        }

        @Override
        public Link.Page fetch(String token) {
            int page = IntStream.range(0, pages.size())
                    .mapToObj(this::token)
                    .toList()
                    .indexOf(token);
            expect.that(page >= 0, () -> "link.fetch was given " + expect.show(token) + ", which is no page's token.");
            expect.that(sent.size() < 200, "link.fetch was called more than 200 times.");
            if (diving && tried.add(token)) {
                throw new IllegalStateException("under water");
            }
            sent.add(page + 1);
            return new Link.Page(
                    pages.get(page), page + 1 < pages.size() ? Optional.of(token(page + 1)) : Optional.empty());
        }

        private String token(int page) {
            return switch (page) {
                case 0 -> Link.FIRST;
                case 1 -> secondToken;
                default -> "t" + page * 37;
            };
        }
    }

    private static List<List<String>> paged(List<Integer> sizes) {
        Iterator<String> letters =
                IntStream.rangeClosed('a', 'z').mapToObj(Character::toString).iterator();
        return sizes.stream()
                .map(size -> Stream.generate(letters::next).limit(size).toList())
                .toList();
    }
}
