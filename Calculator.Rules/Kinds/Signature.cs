using Calculator.Rules.Syntax;
using static Calculator.Rules.Kinds.KindSet;

namespace Calculator.Rules.Kinds;

/// <summary>What an operation takes and gives.</summary>
/// <param name="Takes">A kind for each argument. The last stands for all that follow.</param>
/// <param name="Gives">What comes of it.</param>
internal sealed record Signature(KindSet[] Takes, KindSet Gives)
{
    private const KindSet Num = KindSet.Number;
    private const KindSet Text = KindSet.Text;

    // With List beside another kind, a list stands for its items.
    private const KindSet Numbers = Num | List;

    private static readonly Signature Arithmetic = new([Num], Num);
    private static readonly Signature Logic = new([KindSet.YesOrNo], KindSet.YesOrNo);

    private static readonly (string Names, Signature Signature)[] Table =
    [
        ("add subtract sum min max", new([Ordered | List], Ordered)),
        ("multiply divide gcd lcm mean average avg median variance stdev", new([Numbers], Num)),
        ("mod power pow abs sign factorial choose clamp", new([Num], Num)),
        ("round round_even roundup rounddown mround floor ceil ceiling trunc truncate int", new([Num], Num)),
        ("sqrt cbrt root hypot exp ln log log2 log10 degrees radians", new([Num], Num)),
        ("sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh", new([Num], Num)),
        ("pmt ipmt ppmt pv fv nper rate", new([Num], Num)),
        ("npv", new([Num, Numbers], Num)),
        ("irr", new([List, Num], Num)),
        ("xnpv marginal", new([Num, List], Num)),
        ("xirr", new([List, List, Num], Num)),
        ("allocate", new([Num, List, Num], List)),
        ("solve", new([Any, Num], Num)),
        ("date", new([Num], Date)),
        ("year month day weekday", new([Date, Num], Num)),
        ("edate eomonth", new([Date, Num], Date)),
        ("datedif", new([Date, Date, Text], Num)),
        ("yearfrac", new([Date, Date, Num], Num)),
        ("networkdays", new([Date, Date, Date | List], Num)),
        ("workday", new([Date, Num, Date | List], Date)),
        ("hours hour minute", new([Date], Num)),
        ("concat", new([Any], AnyText)),
        ("len", new([Text], Num)),
        ("upper lower trim left right mid", new([Text, Num], AnyText)),
        ("substitute", new([Text, Text, Text, Num], AnyText)),
        ("contains startswith endswith", new([Text], KindSet.YesOrNo)),
        ("find", new([Text, Text, Num], Num)),
        ("split", new([Text], List)),
        ("any all", new([KindSet.YesOrNo | List], KindSet.YesOrNo)),
        ("count", new([Any], Num)),
        ("sequence", new([Num], List)),
        ("refuse", new([Any], None)),

        // These hand on what they are given, which the walk follows.
        ("distinct sort", new([List], List)),
        ("lookup", new([Ordered, List], Any)),
        ("index", new([List | Record, Any], Any)),
        ("if ifs switch coalesce iferror", new([Any], Any)),
    ];

    private static readonly Dictionary<string, Signature> ByName =
        Table.SelectMany(row => row.Names.Split(' '), (row, name) => (name, row.Signature)).ToDictionary();

    /// <summary>For a team's own operation, or a rule.</summary>
    public static Signature Unknown { get; } = new([Any], Any);

    /// <summary>Of a call, or of a sign that always takes the same kinds.</summary>
    public static Signature Of(Term term) => term.Kind switch
    {
        TokenKind.Not or TokenKind.And or TokenKind.Or => Logic,
        _ when term is not CallTerm => Arithmetic,
        _ when term.UsualName() == "date" && term.Parts.Length == 1 => new([Date], Date),
        _ => term.UsualName() is { } name ? ByName.GetValueOrDefault(name, Unknown) : Unknown,
    };

    public KindSet TakenAt(int argument) => Takes[Math.Min(argument, Takes.Length - 1)];
}
