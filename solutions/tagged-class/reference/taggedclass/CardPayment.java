package taggedclass;

record CardPayment(int cents, String lastFour) implements Payment {
    @Override
    public int fee() {
        return 20 + cents / 50;
    }

    @Override
    public String source() {
        return "card ending " + lastFour;
    }
}
