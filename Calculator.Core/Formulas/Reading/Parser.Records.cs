namespace Calculator.Core;

// Curly brackets are a list until their first item turns out to start with a name and a colon.
internal ref partial struct Parser
{
    private const string NameEachField = "In a record every value has a name, as in {rate: 19%, net: 100}.";

    private const string BracketTheLoop =
        "For a list of records write {{a: x} for x in xs}, and for a list in one field {a: {x for x in xs}}.";

    private readonly bool StartsField => _lexer.Following == ':'
        && _previous is TokenKind.OpenList or TokenKind.Separator
        && Inner.Closing == '}';

    private void ReadKey()
    {
        var record = Inner.Head as RecordTerm ?? new RecordTerm(Inner.Place);
        Inner.Head = record;
        RequireKeys(record);
        var key = _lexer.Kind == TokenKind.Text ? _lexer.QuotedText : _lexer.Name;
        if (!record.Taken.Add(key))
            throw Mistake($"The record has two fields called {Quote.Text(key)}. Give each its own name.", Here);
        record.Keys.Add(key);
        Advance();
    }

    private readonly void RequireKeys(RecordTerm record)
    {
        if (_operands.Count - Inner.FirstItem != record.Keys.Count)
            throw Mistake(NameEachField, Latest.Text);
    }

    private readonly void RefuseLoopInRecord()
    {
        if (Inner.Head is RecordTerm)
            throw Mistake(BracketTheLoop, Here);
    }
}
