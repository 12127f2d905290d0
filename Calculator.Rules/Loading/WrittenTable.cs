using Calculator.Rules.Tables;

namespace Calculator.Rules.Loading;

/// <summary>A table that has been found in a rule file. It is read once all the names are known.</summary>
/// <param name="Head">The line that opens it.</param>
/// <param name="FirstRule">The position of the rule for its first result. Those for the others follow.</param>
/// <param name="ReadGrid">Gives its cells, from the lines below or from a file.</param>
internal sealed record WrittenTable(TableHead Head, int FirstRule, Func<TableAllowance, Grid> ReadGrid);
