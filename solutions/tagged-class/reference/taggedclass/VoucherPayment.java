package taggedclass;

record VoucherPayment(int cents, String code) implements Payment {
    @Override
    public int fee() {
        return cents / 20;
    }

    @Override
    public String source() {
        return "voucher " + code;
    }
}
