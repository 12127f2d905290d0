using Calculator.Rules.Syntax;

namespace Calculator.Rules.Tracing;

/// <summary>A choice, and the one branch that it took.</summary>
internal sealed record Decision(Conditional Choice, Term Branch)
{
    /// <summary>Whether a test held, or a case matched.</summary>
    public bool Holds => Branch != Choice.Otherwise;

    /// <summary>The test that held, or the only one if it failed. Null for a switch, and if several have failed.</summary>
    public Term? Test
    {
        get
        {
            if (Choice.Subject is not null)
                return null;
            if (Holds)
                return Array.Find(Choice.Arms, arm => arm.Branch == Branch).Test;
            return Choice.Arms is [var only] ? only.Test : null;
        }
    }
}
