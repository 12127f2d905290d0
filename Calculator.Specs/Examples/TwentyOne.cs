namespace Calculator.Specs;

/// <summary>Operations with text arguments.</summary>
public static class TwentyOne
{
    public static Operation Hand { get; } = new(
        "hand", Arity.AtLeast(1), "The best total of some cards.", """hand("Q", "A")""", given => Total(given));

    public static Operation Dealer { get; } = new(
        "dealer", Arity.AtLeast(1), "Whether the dealer hits or stands on some cards.", """dealer(10, 6)""", given => Total(given) < 17 ? "hit" : "stand");

    // Two aces at eleven would be bust, so one at most counts high.
    private static int Total(Arguments cards)
    {
        var (total, hasAce) = (0, false);
        for (var i = 0; i < cards.Count; i++)
        {
            var points = Points(cards[i].ToString().ToUpperInvariant());
            (total, hasAce) = (total + points, hasAce || points == 1);
        }

        return hasAce && total + 10 <= 21 ? total + 10 : total;
    }

    private static int Points(string card) => card switch
    {
        "A" => 1,
        "J" or "Q" or "K" or "10" => 10,
        [>= '2' and <= '9' and var digit] => digit - '0',
        _ => throw new CalculatorException(ErrorKind.InvalidParams, $"Given params are invalid. {card} is not a card: use 2 to 10, J, Q, K or A."),
    };
}
