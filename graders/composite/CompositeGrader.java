package grader;

import composite.Block;
import composite.Clip;
import composite.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Draw;
import kata.probe.Grader;

class CompositeGrader extends Grader {
    @Check("flat-blocks")
    void addsUpClips() {
        expect.given("show = new Block(\"Show\")");
        Block show = new Block("Show");
        expect.returns("show.title()", show.title(), "Show");
        plays("show", show, 0);
        expect.then("show gets the clips Jingle (5 s), Talk (90 s), and Jingle again");
        Clip jingle = new Clip("Jingle", 5);
        show.add(jingle);
        show.add(new Clip("Talk", 90));
        show.add(jingle);
        plays("show", show, 100, "Jingle", "Talk", "Jingle");
    }

    @Check("nested-live")
    void seesLaterChangesAtAnyDepth() throws Exception {
        property.holds(80, draw -> {
            expect.given("b0 to b3 are new blocks");
            List<Block> blocks =
                    IntStream.range(0, 4).mapToObj(i -> new Block("b" + i)).toList();
            List<List<Integer>> model =
                    Stream.<List<Integer>>generate(ArrayList::new).limit(4).toList();
            int seconds = 10;
            // A block takes only blocks with a higher number, so there is no cycle. From 10 up, a number is a clip.
            for (int[] move : draw.list(1, 10, () -> new int[] {draw.between(0, 3), draw.between(0, 3)})) {
                if (move[1] > move[0]) {
                    expect.then("b" + move[0] + ".add(b" + move[1] + ")");
                    blocks.get(move[0]).add(blocks.get(move[1]));
                    model.get(move[0]).add(move[1]);
                } else {
                    expect.then("b" + move[0] + ".add(new Clip(\"c" + seconds + "\", " + seconds + "))");
                    blocks.get(move[0]).add(new Clip("c" + seconds, seconds));
                    model.get(move[0]).add(seconds++);
                }
                for (int i = 0; i < 4; i++) {
                    List<Integer> clips = clipsIn(model, i);
                    plays(
                            "b" + i,
                            blocks.get(i),
                            clips.stream().mapToInt(clip -> clip).sum(),
                            clips.stream().map(clip -> "c" + clip).toArray(String[]::new));
                }
            }
        });
    }

    @Check("unseen-leaf")
    void treatsEverySegmentAlike() {
        expect.given(
                "link = a LiveLink of 60 s, with the cues Hello and Bye", "news = [link]", "show = [Jingle, news]");
        LiveLink link = new LiveLink();
        Block news = new Block("News");
        news.add(link);
        Segment jingle = new Clip("Jingle", 5);
        Segment nested = news;
        Block show = new Block("Show");
        show.add(jingle);
        show.add(nested);
        expect.returns("The jingle's cues()", jingle.cues(), List.of("Jingle"));
        plays("show", show, 65, "Jingle", "Hello", "Bye");

        expect.then("link changes to 200 s, with no cues");
        link.seconds = 200;
        link.cues = List.of();
        plays("show", show, 205, "Jingle");
        expect.then("news.add(link), a second time");
        news.add(link);
        plays("show", show, 405, "Jingle");
    }

    @Check("no-cycles")
    void refusesCyclesAndNothingElse() throws Exception {
        expect.given("b0 to b4 are blocks, and each holds the next as its last part", "b4 holds the clip Pips (6 s)");
        List<Block> chain =
                IntStream.range(0, 5).mapToObj(i -> new Block("b" + i)).toList();
        for (int i = 0; i < 4; i++) {
            chain.get(i).add(new Block("empty"));
            chain.get(i).add(chain.get(i + 1));
        }
        Block last = chain.get(4);
        last.add(new Clip("Pips", 6));
        for (int i = 4; i >= 0; i--) {
            Segment outer = chain.get(i);
            expect.thrown("b4.add(b" + i + ")", IllegalArgumentException.class, () -> last.add(outer));
            expect.then("b4.add(b" + i + ") is refused");
            plays("b0", chain.get(0), 6, "Pips");
        }

        expect.given("first and second are two blocks with one title", "day holds first twice, and then second");
        Block first = new Block("News");
        Block second = new Block("News");
        Block day = new Block("Day");
        day.add(first);
        day.add(first);
        day.add(second);
        expect.then("second.add(first), which makes no cycle");
        second.add(first);
        expect.thrown("first.add(second)", IllegalArgumentException.class, () -> first.add(second));
        expect.thrown("first.add(day)", IllegalArgumentException.class, () -> first.add(day));

        property.holds(150, this::linksBlocksInAnyOrder);
    }

    private void linksBlocksInAnyOrder(Draw draw) {
        expect.given("b0 to b3 are new blocks, and each holds one clip of 1 s");
        List<Block> blocks =
                IntStream.range(0, 4).mapToObj(i -> new Block("b" + i)).toList();
        blocks.forEach(block -> block.add(new Clip("Pip", 1)));
        List<List<Integer>> model =
                Stream.<List<Integer>>generate(ArrayList::new).limit(4).toList();
        for (int[] move : draw.list(1, 12, () -> new int[] {draw.between(0, 3), draw.between(0, 3)})) {
            Block outer = blocks.get(move[0]);
            Block inner = blocks.get(move[1]);
            String call = "b" + move[0] + ".add(b" + move[1] + ")";
            if (blocksIn(model, move[1]).contains(move[0])) {
                expect.thrown(call, IllegalArgumentException.class, () -> outer.add(inner));
                expect.then(call + " is refused");
            } else {
                expect.then(call);
                outer.add(inner);
                model.get(move[0]).add(move[1]);
            }
            for (int i = 0; i < 4; i++) {
                expect.returns(
                        "b" + i + ".seconds()",
                        blocks.get(i).seconds(),
                        blocksIn(model, i).size());
            }
        }
    }

    /** A block and all the blocks inside it, with repeats. */
    private static List<Integer> blocksIn(List<List<Integer>> model, int block) {
        return Stream.concat(Stream.of(block), model.get(block).stream().flatMap(i -> blocksIn(model, i).stream()))
                .toList();
    }

    private void plays(String name, Block block, int seconds, String... cues) {
        expect.returns(name + ".seconds()", block.seconds(), seconds);
        expect.returns(name + ".cues()", block.cues(), List.of(cues));
    }

    private static List<Integer> clipsIn(List<List<Integer>> model, int part) {
        return part >= 10
                ? List.of(part)
                : model.get(part).stream()
                        .flatMap(inner -> clipsIn(model, inner).stream())
                        .toList();
    }

    private static final class LiveLink implements Segment {
        private int seconds = 60;
        private List<String> cues = List.of("Hello", "Bye");

        @Override
        public int seconds() {
            return seconds;
        }

        @Override
        public List<String> cues() {
            return cues;
        }
    }
}
