package liskov;

public final class WalkInList extends BaseList {}
