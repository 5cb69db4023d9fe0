import { round } from "./wx.mjs";

const line = (quantity, unitCents, taxable) => ({ quantity, unitCents, taxable });
const refuse = (error) => ({ error, net: 0, tax: 0, shipping: 0, payments: [] });
const isPercent = (value) => value >= 0 && value <= 100;

export default {
  example: [[line(2, 4999, true), line(1.5, 6200, false), line(12, 189, true)], 5, 19, 3],
  port: (has) => (lines, discountPercent, taxPercent, instalments) => {
    if (!isPercent(discountPercent) || !isPercent(taxPercent)) return refuse("bad percentage");
    if (instalments < 1 || instalments > 24) return refuse("bad number of instalments");
    const toCents = has("refundTiesRoundUp") ? Math.round : round;
    let net = 0;
    let taxed = 0;
    let volume = 0;
    for (const { quantity, unitCents, taxable } of lines) {
      const amount = toCents((quantity * unitCents * (100 - discountPercent)) / 100);
      volume += Math.abs(amount);
      if (!(volume <= 5e8)) return refuse("amount out of range");
      net += amount;
      if (taxable) taxed += amount;
    }
    const tax = toCents((taxed * taxPercent) / 100) | 0;
    const small = has("shippingChargedAtLimit") ? net <= 7500 : net < 7500;
    const shipping = net > 0 && small ? 495 : 0;
    const total = net + tax + shipping;
    const share = has("creditShareFloored") ? Math.floor(total / instalments) : (total / instalments) | 0;
    const payments = new Array(instalments).fill(share);
    payments[0] += total % instalments;
    return { error: "", net, tax, shipping, payments };
  },
  witnesses: {
    refundTiesRoundUp: [[line(2, 4999, true), line(-1, 1990, true)], 5, 19, 1],
    shippingChargedAtLimit: [[line(4, 2500, true)], 25, 19, 1],
    creditShareFloored: [[line(-1, 1000, false)], 0, 19, 3],
  },
};
