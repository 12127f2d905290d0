namespace Calculator.Core;

/// <summary>
/// The one exception for a user's mistake. The calculation that throws it has changed nothing.
/// Your own operations may throw it too, and it reaches the caller with its kind and message unchanged.
/// The message should name the offending input and say what to do.
/// </summary>
public sealed class CalculatorException(ErrorKind kind, string message, Exception? innerException = null)
    : Exception(message, innerException)
{
    private string? _formula;
    private string? _formulaName;
    private string _remarks = "";
    private int? _column;
    private int _length;

    /// <summary>The sort of mistake.</summary>
    public ErrorKind Kind { get; } = kind;

    /// <summary>What is wrong and what to do, for whoever wrote the formula. Its wording may change.</summary>
    public override string Message => Opening + Explanation;

    /// <summary>
    /// Where the mistake starts, counting the first character of the formula, or of the <see cref="Line"/>, as 1.
    /// Null without a formula.
    /// </summary>
    public int? Column { get => _column; init => _column = value; }

    /// <summary>How many characters from <see cref="Column"/> the mistake covers.</summary>
    public int Length { get => _length; init => _length = value; }

    /// <summary>The line of the mistake, from 1, where the formula came from a file.</summary>
    public int? Line { get; init; }

    /// <summary>
    /// The file that the <see cref="Line"/> is in, from the folder of the rules. Null for text with no file.
    /// </summary>
    public string? FileName { get; init; }

    /// <summary>For a mistake that was found in reading a file: the text of its line, to show it in.</summary>
    public string? LineText { get; init; }

    /// <summary>Which formula of a <see cref="FormulaSet"/> failed, such as the rule of a rule set.</summary>
    public string? FormulaName { get => _formulaName; init => _formulaName = value; }

    /// <summary>
    /// For a case that a rule set has refused: each input that is at fault, up to 100. Empty if the caller is not to blame.
    /// </summary>
    public IReadOnlyList<InputProblem> InputProblems => Blame?.Value ?? [];

    /// <summary>Finds the <see cref="InputProblems"/>, which most who catch an error never ask for.</summary>
    internal Lazy<IReadOnlyList<InputProblem>>? Blame { get; set; }

    /// <summary>The <see cref="Column"/> and <see cref="Length"/> as a stretch of the formula.</summary>
    internal Place? Place => Column is { } column ? new Place(column - 1, column - 1 + Length) : null;

    /// <summary>The stock words that its kind of message opens with, if it has any.</summary>
    internal string Opening { get; init; } = "";

    /// <summary>The message without that opening.</summary>
    internal string Explanation => Problem + _remarks;

    /// <summary>The same without the remarks that a formula adds, such as where a value came from.</summary>
    internal string Problem => base.Message;

    /// <summary>A few words from the message that name the cause.</summary>
    internal string Gist { get => field ?? Problem; init; }

    /// <summary>Whether the cause is that an input of a set was not given.</summary>
    internal bool LacksInput { get; init; }

    /// <summary>Whether the formulas themselves are at fault, so that no fallback may stand in for the value.</summary>
    internal bool EndsCase { get; init; }

    /// <summary>The value that was of the wrong kind, until the formula has said where it came from.</summary>
    internal object? Culprit { get; set; }

    /// <summary>Whether it has been told the item of its loop, or that no loop matters to it.</summary>
    internal bool IsPastLoops { get; set; }

    internal void Append(string sentence)
    {
        if (Kind != ErrorKind.Refused)
            _remarks += " " + sentence;
    }

    /// <summary>For an exception filter: notes which item of a list is at fault, and gives false.</summary>
    internal bool PassesItem(int position)
    {
        if (!IsPastLoops && Kind != ErrorKind.Limit)
            Append(FormattableString.Invariant($"This is at item {position}."));
        IsPastLoops = true;
        return false;
    }

    /// <summary>
    /// Called by each formula that the error passes on its way out. Within one formula the innermost place wins;
    /// across formulas the outermost does, because that is the text that the user sees.
    /// </summary>
    internal CalculatorException At(string formula, Place place, string? name = null)
    {
        _formulaName ??= name;
        if (ReferenceEquals(_formula, formula))
            return this;
        _formula = formula;
        _column = place.Start + 1;
        _length = place.Length;
        return this;
    }

    /// <summary>For an exception filter: notes the place, and gives false. Throwing again would be slow.</summary>
    internal bool Passes(string formula, Place place)
    {
        At(formula, place);
        return false;
    }
}
