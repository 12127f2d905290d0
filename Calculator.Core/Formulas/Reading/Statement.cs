namespace Calculator.Core;

/// <summary>
/// What a calculator can be given: a formula, a variable (<c>rate = 5%</c>) or an operation
/// (<c>vat(net) = net * rate</c>).
/// </summary>
/// <param name="Body">The formula, or what follows the "=". For an operation it has the name too.</param>
/// <param name="Name">What is being defined, if anything.</param>
/// <param name="Head">What stands before the "=".</param>
internal readonly record struct Statement(Source Body, string? Name = null, Place Head = default)
{
    public bool IsDefinition => Name is not null;
    public bool IsOperation => Body.Name is not null;

    public static Statement Read(FormulaText text, Scope scope)
    {
        var whole = new Source(text.Text, text.DecimalComma, []);
        return text.Text.AsSpan().ContainsAny('=', '＝') ? ReadWithEqualsSign(whole, scope) : new Statement(whole);
    }

    private static Statement ReadWithEqualsSign(Source whole, Scope scope)
    {
        if (DefinitionHead.Find(Lexer.Open(whole, Calculation.Current)) is not { } head)
            return new Statement(whole);
        try
        {
            return Define(head, whole, scope);
        }
        catch (CalculatorException error) when (error.Passes(whole.Text, head.Place))
        {
            throw;
        }
    }

    private static Statement Define(DefinitionHead head, Source whole, Scope scope)
    {
        var body = whole with { Start = head.BodyStart };
        if (!head.HasBrackets)
            return new Statement(body, Names.ForVariable(head.Name), head.Place);
        if (head.Parameters is not null)
        {
            var parameters = Names.ForParameters(head.Parameters.Select(Names.ForParameter));
            body = body with { Parameters = parameters, Name = Names.ForOperation(head.Name) };
            return new Statement(body, head.Name, head.Place);
        }

        // With no plain parameters, sqrt(4) = 2 can only compare.
        var isKnown = scope.Operations.Find(head.Name) is not null || scope.Variables.ContainsKey(head.Name);
        if (isKnown || !head.IsPlainName)
            return new Statement(whole);
        throw Fail.InvalidDefinition(
            head.Name, "needs plain names for its parameters, as in area(w, h) = w * h. To compare, write \"==\".");
    }
}
