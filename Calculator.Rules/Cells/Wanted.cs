namespace Calculator.Rules.Cells;

/// <summary>What the rules want of a cell, where that changes how it is read.</summary>
internal enum Wanted
{
    /// <summary>Nothing is known, so it is read by its looks.</summary>
    Anything,

    /// <summary>Or perhaps a date, since both can be added.</summary>
    Number,

    /// <summary>A line with "is" says so.</summary>
    Text,

    /// <summary>Only its uses say so, and those take a date or a truth value too.</summary>
    UsedAsText,

    Date,
    YesOrNo,
}
