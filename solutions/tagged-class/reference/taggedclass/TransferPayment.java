package taggedclass;

record TransferPayment(int cents, String iban, boolean instant) implements Payment {
    @Override
    public int fee() {
        return instant ? 90 : 35;
    }

    @Override
    public String source() {
        return (instant ? "instant transfer from " : "transfer from ") + iban;
    }
}
