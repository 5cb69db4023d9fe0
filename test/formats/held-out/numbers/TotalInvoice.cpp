// Totals an invoice in cents, with discount, tax and shipping, and splits it into instalments.
struct InvoiceLine {
  double quantity;  // Negative for returned goods.
  int unitCents;
  bool taxable;
};

struct InvoiceTotal {
  wxString error;
  int net = 0;
  int tax = 0;
  int shipping = 0;
  std::vector<int> payments;
};

static InvoiceTotal Refuse(const wxString& why) {
  InvoiceTotal result;
  result.error = why;
  return result;
}

static bool IsPercent(double value) { return value >= 0 && value <= 100; }

InvoiceTotal TotalInvoice(const std::vector<InvoiceLine>& lines, double discountPercent, double taxPercent,
                          int instalments) {
  if (!IsPercent(discountPercent) || !IsPercent(taxPercent)) return Refuse("bad percentage");
  if (instalments < 1 || instalments > 24) return Refuse("bad number of instalments");

  double net = 0, taxed = 0, volume = 0;
  for (const InvoiceLine& line : lines) {
    const double amount = std::round(line.quantity * line.unitCents * (100 - discountPercent) / 100);
    volume += std::fabs(amount);
    if (!(volume <= 5e8)) return Refuse("amount out of range");
    net += amount;
    if (line.taxable) taxed += amount;
  }

  InvoiceTotal result;
  result.net = static_cast<int>(net);
  result.tax = static_cast<int>(std::round(taxed * taxPercent / 100));
  // Credit notes and orders of 75.00 or more ship free.
  if (result.net > 0 && result.net < 7500) result.shipping = 495;

  // The first payment takes the cents that do not divide.
  const int total = result.net + result.tax + result.shipping;
  result.payments.assign(instalments, total / instalments);
  result.payments[0] += total % instalments;
  return result;
}
