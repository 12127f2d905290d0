namespace Calculator.Core;

/// <summary>One thing that is wrong with what a caller has supplied.</summary>
/// <param name="Path">Such as <c>lines[2].qty</c>, counting from 0. Empty if it is about the case as a whole.</param>
/// <param name="Message">What is wrong with it. Its wording may change.</param>
public sealed record InputProblem(string Path, string Message);
