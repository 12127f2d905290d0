using Calculator.Core;

namespace Stationer;

// A Value takes any JSON, so that the rules can name every bad field. With an int, the JSON reader would stop at the first.
public sealed record Order(List<Line>? Lines, Value Country, Value Ordered, Value Coupon, Value Weight);

public sealed record Line(Value Price, Value Qty);

public sealed record Quote(Number Total, Number Net, List<Item> Items, Number Rebate, Number Postage, Number Tax, Number Vat);

public sealed record Item(Number Qty, Number Price, Number Amount);
