using Calculator.Rules.Functions;
using Calculator.Rules.Model;
using Calculator.Rules.Syntax;
using Calculator.Rules.Tables;
using Calculator.Rules.Text;

namespace Calculator.Rules.Tracing;

/// <summary>What happened while one rule, or one call to a rule, was worked out. Only the recorder changes it.</summary>
/// <param name="name">The rule's name. For a call it has the arguments too.</param>
/// <param name="rule">The rule.</param>
/// <param name="decimalComma">How its values are written.</param>
internal sealed class Trace(string name, Rule rule, bool decimalComma)
{
    private const int MostRowsKept = 10;
    private const int MostBandsKept = 30;

    // Each branch that was taken, and how many were taken before it.
    private readonly Dictionary<Term, int> _taken = [];
    private readonly HashSet<Term> _failed = [];

    public string Name => name;

    public Rule Rule => rule;

    public Term Tree => rule.Tree!;

    public bool DecimalComma => decimalComma;

    public Value Value { get; set; }

    /// <summary>The value as the text of a working ends with it.</summary>
    public string ValueText { get; private set; } = "";

    /// <summary>The value as a percentage, if the cell, branch or formula that gave it wrote it as one.</summary>
    public string? Percentage { get; private set; }

    public UsedValues Values { get; } = new(decimalComma);

    public IEnumerable<Term> TakenBranches => _taken.Keys;

    /// <summary>For a table, the row that won. For <c>table all</c>, the first few that match.</summary>
    public int[] WinningRows { get; private set; } = [];

    public int MatchCount { get; private set; }

    /// <summary>For each call to <c>marginal</c>, the bands that it reached. None if it ran several times, or has very many.</summary>
    public Dictionary<Term, List<Band>> Bands { get; } = [];

    /// <summary>The rules that it used, in the order that it needed them.</summary>
    public List<Trace> Uses { get; } = [];

    public List<Trace> Calls { get; } = [];

    public long CallsLeftOut { get; set; }

    /// <summary>False for a call that only a page shows.</summary>
    public bool IsInText { get; init; } = true;

    public List<Trace> CallsInText => Calls.FindAll(call => call.IsInText);

    /// <summary>A sentence for each failure that an <c>iferror</c> hid.</summary>
    public List<string> Hidden { get; } = [];

    /// <summary>The formula that gave the value: the whole, or the winning cell of a table. Null if that is no formula.</summary>
    public Term? ResultFormula
    {
        get
        {
            if (rule.Table is null)
                return Tree;
            return WinningRow is { } row && rule.Table.ArgumentOf(row) is { } argument ? Tree.Parts[argument] : null;
        }
    }

    private int? WinningRow => rule.Table?.Table.Head.Policy != Policy.All && WinningRows is [var row] ? row : null;

    public bool HasTaken(Term branch) => _taken.ContainsKey(branch);

    /// <summary>The choices in a formula that went just one way, in the order that they were made. One in a loop may go several.</summary>
    public IEnumerable<Decision> DecisionsIn(Term formula) =>
        formula.Terms().Select(DecisionAt).OfType<Decision>().OrderBy(decision => _taken[decision.Branch]);

    /// <summary>
    /// Those whose branch went into the value, from left to right and from the outside in. So none is inside a test, or
    /// inside something that failed.
    /// </summary>
    public IEnumerable<Decision> DecisionsBehind(Term formula)
    {
        var left = new Stack<Term>([formula]);
        while (left.TryPop(out var term))
        {
            if (DecisionAt(term) is { } decision)
            {
                yield return decision;
                left.Push(decision.Branch);
            }
            else if (Conditional.Of(term) is null)
            {
                foreach (var part in Enumerable.Reverse(term.Parts).Where(part => !_failed.Contains(part)))
                    left.Push(part);
            }
        }
    }

    /// <summary>Null unless the term is a choice that went just one way.</summary>
    public Decision? DecisionAt(Term term) =>
        Conditional.Of(term) is { } choice && choice.Branches.Where(HasTaken).ToList() is [var branch]
            ? new Decision(choice, branch)
            : null;

    /// <summary>If a formula is just a choice, the branch that it took, and so on inwards.</summary>
    public Term InnermostBranchOf(Term formula)
    {
        while (DecisionAt(formula) is { } decision)
            formula = decision.Branch;
        return formula;
    }

    public void Take(Term branch)
    {
        if (_taken.TryAdd(branch, _taken.Count))
            Values.KeepAroundHere();
    }

    public void NoteFailure(Term argument) => _failed.Add(argument);

    public void NoteRows(int[] rows)
    {
        WinningRows = [.. rows.Take(MostRowsKept)];
        MatchCount = rows.Length;
    }

    public void NoteBands(Term call, List<Band> bands) => Bands[call] = Bands.ContainsKey(call) || bands.Count > MostBandsKept ? [] : bands;

    public void End(Value value)
    {
        Value = value;
        ValueText = ValueWriter.InMessage(value, decimalComma);
        if (value.Kind == ValueKind.Number && WrittenPercentage() is { } written && value.AsNumber().CountDecimals() is not null)
            Percentage = ValueWriter.AsPercentage(value.AsNumber(), decimalComma, written);
    }

    /// <summary>What gave the value, if that is a percentage.</summary>
    private string? WrittenPercentage()
    {
        if (ResultFormula is not { } formula)
            return WinningRow is { } row && rule.Table!.CellOf(row) is [.., '%'] cell ? cell : null;

        var result = InnermostBranchOf(formula);
        var unsigned = result.IsNegation() ? result.Parts[0] : result;
        return unsigned.Kind == TokenKind.Percent ? rule.Typed(result.Extent) : Values.Of(unsigned)?.Percentage;
    }
}
