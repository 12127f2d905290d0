using Calculator.Rules.Text;

namespace Calculator.Rules.Model;

/// <summary>A line that says what an input or a rule must be, as it was found.</summary>
/// <param name="Path">The input or rule, and then any fields.</param>
/// <param name="Words">What follows the word "is".</param>
/// <param name="Place">Where it stands.</param>
internal sealed record WrittenRequirement(string[] Path, string Words, FilePlace Place);
