using System.Runtime.CompilerServices;

namespace Calculator.Core;

/// <summary>
/// Turns text into steps. Operators wait on a stack of their own, so no input makes the parser recurse.
/// <code>
/// formula = ["="] term ["="]
/// term    = operand { (binary operand) | side-by-side operand }
/// operand = { "-" | "+" | "√" | "not" } primary { "!" | "%" | "°" | "deg" | superscript }
/// primary = number | text | name | "(" term ")" | name "(" [ term { "," term } ] ")"
/// </code>
/// <see cref="Binding"/> says which operators bind tighter.
/// </summary>
internal ref partial struct Parser
{
    private readonly CompiledFormula _formula;
    private readonly Scope _scope;
    private readonly Calculation _calculation;

    // Where the lexer's text starts in the formula's source.
    private readonly int _offset;

    // The operation being defined, if this is its body.
    private readonly string? _defining;

    private Lexer _lexer;
    private PooledList<Instruction> _code;
    private PooledList<Waiting> _waiting;
    private int _nesting;
    private bool _inCall;

    // The operand that was read last: where it stands, and whether it is a percentage.
    private Place _operand;
    private bool _operandIsPercent;

    private Parser(CompiledFormula formula, Lexer lexer, Scope scope, int offset, string? defining, Span<Instruction> code, Span<Waiting> waiting)
    {
        (_formula, _lexer, _scope, _offset, _defining) = (formula, lexer, scope, offset, defining);
        _calculation = Calculation.Current;
        _code = new(code);
        _waiting = new(waiting);
    }

    private readonly Place Here
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _lexer.Place.Shifted(_offset);
    }

    public static CompiledFormula Parse(FormulaText text, string[] parameters, Scope scope) =>
        Parse(new CompiledFormula(text.Text, parameters, text.DecimalComma), Open(text), scope);

    /// <summary>Reads one argument of a call again, with other parameters.</summary>
    public static CompiledFormula Parse(CompiledFormula outer, Place part, string[] parameters, Scope scope)
    {
        var lexer = Open(new FormulaText(outer.Source[part.Start..part.End], outer.DecimalComma));
        return Parse(new CompiledFormula(outer.Source, parameters, outer.DecimalComma), lexer, scope, part.Start);
    }

    /// <summary>Reads all that the lexer has left into <paramref name="formula"/>.</summary>
    public static CompiledFormula Parse(CompiledFormula formula, Lexer lexer, Scope scope, int offset = 0, string? defining = null)
    {
        var parser = new Parser(formula, lexer, scope, offset, defining, stackalloc Instruction[24], stackalloc Waiting[8]);
        try
        {
            parser.ReadFormula();
        }
        catch (CalculatorException error) when (error.Passes(formula.Source, parser.Here))
        {
        }

        // Plain arithmetic on written numbers is quicker to do than to keep.
        var steps = parser._code.Items;
        formula.Code = QuickArithmetic.TryRun(steps, [], out var value) ? [new Instruction(OpCode.Small, parser._operand, Small: value)] : steps.ToArray();
        parser._code.Release();
        parser._waiting.Release();
        return formula;
    }

    /// <summary>Checks the length and pays for the reading.</summary>
    public static Lexer Open(FormulaText text)
    {
        var calculation = Calculation.Current;
        if (text.Text.Length > calculation.Options.MaxFormulaLength)
            throw Fail.Limit($"The formula is over the length limit of {calculation.Options.MaxFormulaLength:N0} characters.");
        calculation.Spend((long)Cost.Character * text.Text.Length);
        return new Lexer(new PastedText(text.Text), text.DecimalComma);
    }

    private void ReadFormula()
    {
        var isWhole = _lexer.Kind != TokenKind.Assign;
        if (Advance() == TokenKind.Assign && isWhole)
            Advance();
        do
        {
            ReadOperand();
        }
        while (ReadOperator());

        Reduce(Binding.Or);
        if (_waiting.Count > 0)
            throw Mistake("This bracket is never closed. Add \")\" where it should end.", _waiting.Last.Place);
    }

    private TokenKind Advance() => _lexer.Next(_inCall);

    private void Emit(OpCode code, Place place, int operand = 0) => _code.Add(new Instruction(code, place, operand));

    private readonly CalculatorException Mistake(string message, Place place) => Fail.Syntax(message).At(_formula.Source, place);

    private readonly string Typed(int start, int end) => Quote.Short(new Place(start, end).In(_formula.Source));
}
