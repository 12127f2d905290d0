namespace Calculator.Core;

/// <summary>
/// The calculation under way on this thread: its limits, what is left of its budget, and its precision.
/// It is ambient so that <c>x * 2</c> and <c>Number.Sqrt(x)</c> in a user's lambda obey it with nothing passed along.
/// Between calculations it holds the default options and no budget.
/// </summary>
internal sealed class Calculation
{
    private const long LeastMemoryLimit = 130_000_000;

    // The default work limit over the least memory limit.
    private const long WorkPerByte = 23;

    [ThreadStatic]
    private static Calculation? _current;

    private CancellationToken _cancellation;
    private CalculatorException? _fatal;
    private long _workLeft;
    private int _constantBitsPaid;

    private Calculation() => Reset(CalculatorOptions.Default, running: false, default);

    public static Calculation Current => _current ??= new Calculation();
    public CalculatorOptions Options { get; private set; } = CalculatorOptions.Default;
    public bool IsRunning { get; private set; }
    public bool IsCancelled => _cancellation.IsCancellationRequested;

    /// <summary>
    /// A magnitude below 2 to this power keeps only its sign. The square of any number within the size limit is above
    /// it.
    /// </summary>
    public int LowestTop => -8 * Options.MaxNumberDigits;

    /// <summary>The evaluation in progress. Each retry at a higher precision is a new attempt.</summary>
    public Attempt Attempt;

    /// <summary>Starts a calculation, or joins the running one when called from inside an operation.</summary>
    public Session Begin(CalculatorOptions options, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsRunning)
            return new Session(this, Joined: true);
        Reset(options, running: true, cancellation);
        return new Session(this, Joined: false);
    }

    /// <summary>Pays for work before it is done. This is also where cancellation is noticed.</summary>
    public void Spend(long work)
    {
        _workLeft -= work;
        if (_workLeft < 0 || IsCancelled)
            ThrowIfEnded();
    }

    /// <summary>As <see cref="Spend"/>, but it never throws, so an exception filter may call it.</summary>
    public void Owe(long work) => _workLeft -= work;

    /// <summary>Constants are kept once computed, but each calculation pays, so the count never varies.</summary>
    public void SpendOnConstant(int bits)
    {
        if (bits <= _constantBitsPaid)
            return;
        Spend(Cost.Constant(bits));
        _constantBitsPaid = bits + 256;
    }

    /// <summary>Does work that <see cref="SpendOnConstant"/> has paid for. Cancellation is still noticed.</summary>
    public Ball Prepaid(Func<int, Ball> compute, int bits)
    {
        var left = _workLeft;
        _workLeft = long.MaxValue;
        try
        {
            return compute(bits);
        }
        finally
        {
            _workLeft = left;
        }
    }

    /// <summary>An ended calculation stays ended, even if an operation swallowed the first exception.</summary>
    public void ThrowIfEnded()
    {
        _cancellation.ThrowIfCancellationRequested();
        if (_workLeft < 0)
            throw _fatal ?? End(OutOfWork());
    }

    public CalculatorException TooDeep()
    {
        const string Advice = "Does an operation call itself without end?";
        return End(Fail.Limit($"Calls go deeper than the nesting limit of {Options.MaxNesting:N0}. {Advice}"));
    }

    /// <summary>Refuses to hold more than about 130 MB of values at once; more, if the work limit is raised.</summary>
    public void RequireMemory(long bytes)
    {
        var most = Math.Max(Options.MaxWork / WorkPerByte, LeastMemoryLimit);
        if (bytes > most)
            throw End(Fail.Limit($"What the calculation holds is over the memory limit of {most / 1_000_000:N0} MB."));
    }

    public void RequireStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw End(Fail.Limit($"Calls go deeper than the nesting limit that this thread's stack allows."));
    }

    /// <summary>
    /// Reports that it cannot be told which side of a boundary a value is on, so this attempt should be repeated at a
    /// higher precision. If the gap is narrow the caller carries on as if on the boundary; a wide one ends the attempt.
    /// </summary>
    public void Doubt(bool narrow)
    {
        Attempt.Doubted = Attempt.Guessed = true;
        if (!narrow)
            throw TooWide();
    }

    /// <summary>
    /// Asks for a higher precision if the ball has fewer right bits than these, or holds a half at the last of these
    /// digits. Gives whether it does hold one.
    /// </summary>
    public bool DoubtUnlessKnown(Ball ball, int digits, int bits)
    {
        var isRough = ball.Accuracy < bits;
        var isTie = !isRough && Rounded.IsTie(ball, digits);
        Attempt.TooWide |= isRough && !(ball.Sign == 0 && ball.IsNarrow);
        Attempt.Doubted |= isRough || isTie;
        return isTie;
    }

    public CalculatorException TooWide()
    {
        Attempt.Doubted = Attempt.Guessed = Attempt.TooWide = true;
        const string Advice = "If it rests on a kept approximation, calculate it in one formula.";
        return Fail.Limit($"No digit of the result is certain at the precision limit. {Advice}");
    }

    public CalculatorException TooLarge()
    {
        var limit = Options.MaxNumberDigits;
        return Fail.Limit(
            $"A number is over the size limit of {limit:N0} digits, with magnitudes within 1e±{limit:N0}.");
    }

    private CalculatorException OutOfWork() =>
        Fail.Limit($"The calculation is over the work limit of {Options.MaxWork:N0} units. Ask for less at a time.");

    // A limit ends the calculation for good, unless a wrong guess at a boundary may have led to it.
    private CalculatorException End(CalculatorException error)
    {
        if (Attempt.Doubted && _workLeft >= 0)
            return error;
        _workLeft = -1;
        return _fatal ??= error;
    }

    private void Reset(CalculatorOptions options, bool running, CancellationToken cancellation)
    {
        IsRunning = running;
        _fatal = null;

        // Comparing references is quicker than storing them.
        if (!ReferenceEquals(Options, options))
            Options = options;
        if (_cancellation != cancellation)
            _cancellation = cancellation;
        _workLeft = running ? options.MaxWork : long.MaxValue;
        _constantBitsPaid = 0;
        Attempt = new Attempt(Precision.ToKeep(options.Digits));
    }

    /// <summary>Ends the calculation when disposed, unless it only joined one.</summary>
    public readonly record struct Session(Calculation Calculation, bool Joined) : IDisposable
    {
        public void Dispose()
        {
            if (!Joined)
                Calculation.Reset(CalculatorOptions.Default, running: false, default);
        }
    }
}
