package constantinterface;

public enum Press {
    ;
    public static final int DOTS_PER_MM = 24;
    public static final int BLEED_MM = 3;
    public static final int FOLD_MM = 5;
}
