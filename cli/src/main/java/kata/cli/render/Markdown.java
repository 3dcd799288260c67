package kata.cli.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Lays out a brief or a note for a terminal. */
public record Markdown(Theme theme) {
    public List<String> lines(String markdown) {
        return blocks(Parser.builder().build().parse(markdown), theme.width() - 1, true);
    }

    private List<String> blocks(Node parent, int width, boolean spaced) {
        List<String> lines = new ArrayList<>();
        for (Node block = parent.getFirstChild(); block != null; block = block.getNext()) {
            if (spaced && !lines.isEmpty()) {
                lines.add("");
            }
            lines.addAll(block(block, width));
        }
        return lines;
    }

    private List<String> block(Node block, int width) {
        if (block instanceof FencedCodeBlock code) {
            return code(code.getLiteral());
        }
        if (block instanceof IndentedCodeBlock code) {
            return code(code.getLiteral());
        }
        if (block instanceof HtmlBlock html) {
            return code(html.getLiteral());
        }
        if (block instanceof BlockQuote) {
            return hang("| ", "| ", blocks(block, width - 2, true));
        }
        if (block instanceof ListBlock) {
            List<String> lines = new ArrayList<>();
            int number = 1;
            for (Node item = block.getFirstChild(); item != null; item = item.getNext()) {
                String bullet = block instanceof OrderedList ? "  " + number++ + ". " : "  - ";
                lines.addAll(hang(bullet, " ".repeat(bullet.length()), blocks(item, width - bullet.length(), false)));
            }
            return lines;
        }
        Paragraph paragraph = new Paragraph(width);
        inline(block, block instanceof Heading ? theme::strong : UnaryOperator.identity(), paragraph);
        return paragraph.finish();
    }

    private void inline(Node parent, UnaryOperator<String> style, Paragraph out) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Text text) {
                out.add(theme.safe(text.getLiteral()), style);
            } else if (node instanceof HtmlInline html) {
                out.add(theme.safe(html.getLiteral()), style);
            } else if (node instanceof Code code) {
                out.add(theme.safe(theme.colour() ? code.getLiteral() : "`" + code.getLiteral() + "`"), theme::code);
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                out.add(" ", style);
            } else {
                inline(node, node instanceof Emphasis || node instanceof StrongEmphasis ? theme::strong : style, out);
                if (node instanceof Link link) {
                    out.add(" (" + theme.safe(link.getDestination()) + ")", style);
                }
            }
        }
    }

    private List<String> code(String text) {
        return text.lines()
                .map(line -> line.isEmpty() ? "" : "    " + theme.code(theme.safe(line)))
                .toList();
    }

    private static List<String> hang(String first, String rest, List<String> lines) {
        List<String> hung = new ArrayList<>();
        for (String line : lines) {
            hung.add((hung.isEmpty() ? first : rest) + line);
        }
        return hung;
    }

    /** Fills lines with words, whose styles take no room. */
    private static final class Paragraph {
        private final int width;
        private final List<String> lines = new ArrayList<>();
        private final StringBuilder line = new StringBuilder();
        private final StringBuilder word = new StringBuilder();
        private int lineColumns;
        private int wordColumns;

        Paragraph(int width) {
            this.width = width;
        }

        void add(String text, UnaryOperator<String> style) {
            String[] pieces = text.split(" ", -1);
            for (int i = 0; i < pieces.length; i++) {
                if (i > 0) {
                    endWord();
                }
                word.append(pieces[i].isEmpty() ? "" : style.apply(pieces[i]));
                wordColumns += pieces[i].length();
            }
        }

        List<String> finish() {
            endWord();
            lines.add(line.toString());
            return lines;
        }

        private void endWord() {
            if (wordColumns == 0) {
                return;
            }
            if (lineColumns > 0 && lineColumns + 1 + wordColumns > width) {
                lines.add(line.toString());
                line.setLength(0);
                lineColumns = 0;
            }
            line.append(lineColumns > 0 ? " " : "").append(word);
            lineColumns += (lineColumns > 0 ? 1 : 0) + wordColumns;
            word.setLength(0);
            wordColumns = 0;
        }
    }
}
