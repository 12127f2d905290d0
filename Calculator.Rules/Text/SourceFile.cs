namespace Calculator.Rules.Text;

/// <summary>A file of rules, of a table or of examples.</summary>
/// <param name="name">What its reader knows it by. Null for text that has no file.</param>
/// <param name="isMain">Whether it is the rule file itself, which a message need not name.</param>
internal class SourceFile(string? name, bool isMain = false)
{
    public string? Name => name;

    public bool IsMain => isMain;

    /// <summary>The text of a line, counted from 1. Empty if the file's text is not kept.</summary>
    public virtual string LineText(int line) => "";
}
