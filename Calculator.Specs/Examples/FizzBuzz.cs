namespace Calculator.Specs;

/// <summary>An operation with a text result.</summary>
public static class FizzBuzz
{
    public static Operation With(IEnumerable<(int Divisor, string Word)> furtherRules)
    {
        (int Divisor, string Word)[] rules = [(3, "Fizz"), (5, "Buzz"), .. furtherRules];
        return new Operation("fizzbuzz", Arity.Exactly(1), "What to say for a number in FizzBuzz.", "fizzbuzz(15)", given =>
        {
            var number = given.NumberAt(0);
            var words = string.Concat(rules.Where(rule => number != 0 && number % rule.Divisor == 0).Select(rule => rule.Word));
            return words.Length > 0 ? words : number.ToString();
        });
    }
}
