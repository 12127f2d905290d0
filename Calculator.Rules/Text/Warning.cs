namespace Calculator.Rules.Text;

internal readonly record struct Warning(FilePlace Place, string Message);
