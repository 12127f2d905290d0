namespace Calculator.Core;

/// <summary>What the names in a formula refer to. A <see cref="Formula"/>'s scope has no memory, and never changes.</summary>
internal sealed class Scope(CalculatorOptions options, Func<OperationTable> operations, CalculatorMemory? memory) : Caller
{
    public CalculatorOptions Options { get; } = options;

    /// <summary>Made on first use, because plain arithmetic never needs it.</summary>
    public OperationTable Operations => field ??= operations();

    protected override bool DecimalComma => Options.DecimalComma;

    public bool HasVariable(string name) => memory?.Variables.ContainsKey(name) == true;

    public bool IsDefined(string name) => memory?.Definitions.ContainsKey(name) == true;

    public Value Variable(string name, string[] parameters) =>
        memory is not null && memory.Variables.TryGetValue(name, out var variable) ? variable.Value : throw UnknownName(name, parameters);

    public Operation Operation(CallSite call)
    {
        var operation = Operations.Find(call.Name) ?? (HasVariable(call.Name)
            ? throw Fail.UnknownOperation(call.Name, "It is a variable: to multiply by it, put * before the bracket.")
            : Operations.Get(call.Name));
        operation.RequireCount(call.Arguments.Count);
        return operation;
    }

    public CalculatorException UnknownName(string name, string[] parameters) => Fail.UnknownName(name,
        Operations.Find(name) is not null ? $"It is an operation, so it needs brackets: {Quote.Short(name)}(…)."
        : Spelling.Suggest(name, [.. parameters, .. memory?.Variables.Keys ?? Enumerable.Empty<string>(), .. Names.Constants, "LAST"])
        ?? (memory is not null ? $"Give it a value first, as in {Quote.Short(name)} = 1."
        : parameters.Length == 0 ? "This formula has no parameters."
        : $"This formula can use: {Quote.Short(string.Join(", ", parameters), 200)}."));

    public override Number Last() => memory?.Last ?? base.Last();

    public override Number Slot(int number) => memory?.GetSlot(number) ?? base.Slot(number);

    public override Value Evaluate(in Arguments arguments, int index) => arguments.PendingCall is CallSite call
        ? Evaluator.Run(call.Formula, call.Arguments[index].From, call.Arguments[index].To, this, arguments.Values)
        : arguments.Values[index];

    public override string Source(in Arguments arguments, int index) => arguments.PendingCall is CallSite call
        ? call.LiteralAt(index)?.ToString() ?? call.Arguments[index].Place.In(call.Formula.Source)
        : base.Source(arguments, index);

    public override Value EvaluateText(string formula) => Evaluator.Run(Parser.Parse(new FormulaText(formula, DecimalComma), [], this), this, []);

    // The argument is read again with the variable as its first parameter, where it hides any other of that name.
    public override Func<Number, Value> Function(in Arguments arguments, int index, int? digits)
    {
        var variable = arguments.Operation.Variable ?? throw new InvalidOperationException("Set Variable on an operation that uses FunctionAt.");
        var call = arguments.PendingCall as CallSite;
        var given = call is null ? arguments[index] : call.LiteralAt(index);
        if (given is { Kind: not ValueKind.Text } constant)
            return _ => constant;

        string[] names = [variable, .. call?.Formula.Parameters ?? []];
        Value[] outer = call is null ? [] : [.. arguments.Values];
        var formula = given is { } text
            ? Parser.Parse(new FormulaText(text.AsText(), call?.Formula.DecimalComma ?? DecimalComma), names, this)
            : Parser.Parse(call!.Formula, call.Arguments[index].Place, names, this);
        return digits is { } count ? x => Refinement.Sample(count, x, At) : At;

        Value At(Number x)
        {
            Calculation.Current.Spend((long)Cost.Instruction * outer.Length);
            return Evaluator.Run(formula, this, [x, .. outer]);
        }
    }
}
