package bridge;

abstract class Sign {
    final Panel panel;

    Sign(Panel panel) {
        this.panel = panel;
    }
}
