namespace Calculator.Core;

/// <summary>Reads the formulas of one set. Their trees are kept, so they share the memory limit.</summary>
internal sealed class SetReader(Scope scope)
{
    // Five million characters of 1+1+… would not fit as a tree. Past this many signs, a tree has only the result.
    // Arguments are counted apart, so that a large table takes nothing from the formulas after it.
    private const int MostSignsKept = 100_000;

    private int _signsInFormulas;
    private int _signsInArguments;

    /// <summary>How many terms the trees have so far.</summary>
    public int TermCount { get; set; }

    /// <summary>Whether the text in hand is an argument, which unlike a whole formula has no "=" at either end.</summary>
    public bool IsInArgument { get; private set; }

    public Term Read(in Source source) => Parser.Read(source, scope, Calculation.Current, this).ToTerm();

    /// <summary>Reads an argument by itself. Its places, and an error's, count in the whole text.</summary>
    public Term Read(in Source source, Place stretch)
    {
        IsInArgument = true;
        try
        {
            var tree = Read(source with { Text = source.Text[stretch.Range] });
            Move(tree, stretch.Start);
            return tree;
        }
        catch (CalculatorException error) when (error.Passes(source.Text, error.Place?.MovedBy(stretch.Start) ?? stretch))
        {
            throw;
        }
        finally
        {
            IsInArgument = false;
        }
    }

    /// <summary>Counts one more sign between numbers, and says whether there is room for its term.</summary>
    public bool KeepsMoreArithmetic() => (IsInArgument ? ++_signsInArguments : ++_signsInFormulas) <= MostSignsKept;

    private static void Move(Term tree, int distance)
    {
        var left = new Stack<Term>([tree]);
        while (left.TryPop(out var term))
        {
            term.Place = term.Place.MovedBy(distance);
            term.Extent = term.Extent.MovedBy(distance);
            term.Outer = term.Outer.MovedBy(distance);
            foreach (var part in term.Parts)
                left.Push(part);
        }
    }
}
