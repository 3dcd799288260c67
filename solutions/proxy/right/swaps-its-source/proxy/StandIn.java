package proxy;

import java.util.function.IntFunction;

public class StandIn implements Manuscript {
    private final String mark;
    private final Pass pass;
    private IntFunction<String> pages;
    private Runnable cleanUp = () -> {};
    private int count;

    public StandIn(String mark, Vault vault, Pass pass) {
        this.mark = mark;
        this.pass = pass;
        pages = number -> {
            Manuscript real = vault.fetch(mark);
            pages = real::page;
            cleanUp = real::close;
            return real.page(number);
        };
    }

    public String shelfMark() {
        return mark;
    }

    public String page(int number) {
        if (!pass.allows(mark)) {
            throw new SecurityException();
        }
        String text = pages.apply(number);
        count++;
        return text;
    }

    public int pagesServed() {
        return count;
    }

    public void close() {
        cleanUp.run();
        cleanUp = () -> {};
        pages = number -> {
            throw new IllegalStateException();
        };
    }
}
