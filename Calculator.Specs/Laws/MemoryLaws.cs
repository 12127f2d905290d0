using CsCheck;

namespace Calculator.Specs;

public sealed class MemoryLaws
{
    private static readonly Gen<string> Argument = Gen.OneOf("0", "1", "7", "LAST", "SLOT_0", "SLOT_1", "apples");

    private static readonly Gen<Call> Calls = Gen.Select(
        Gen.OneOf("add", "add", "divide", "typed", "store", "repeat", "repeat", "reset", "weird"), Argument, Argument, (verb, a, b) => new Call(verb, a, b));

    [Test]
    public void Random_calls_agree_with_a_simple_model_and_a_failure_changes_nothing() => Gen.Select(Calls.Array[0, 40], Gen.OneOf<int?>(null, 0, 1, 3)).Check(200, given =>
    {
        var calculator = new ExtensibleCalculator(new CalculatorOptions { HistoryLimit = given.Item2 });
        var model = new Model(given.Item2);
        List<(IReadOnlyList<HistoryEntry> List, HistoryEntry[] Content)> handedOut = [];
        foreach (var call in given.Item1)
        {
            Kinds.Outcome(() => Apply(calculator, call)).StartsWith('!').ShouldBe(!model.TryApply(call));
            var state = calculator.GetState();
            state.History.Select(entry => (entry.Operation, string.Join(' ', entry.Arguments), entry.Result.AsNumber()))
                .ShouldBe(model.History.Select(entry => (entry.Call.Verb == "divide" ? "divide" : "add", $"{entry.Call.A} {entry.Call.B}", entry.Result)));
            state.Last.ShouldBe(model.Last);
            state.Slots.Select(slot => ($"SLOT_{slot.Index}", slot.Value)).ShouldBe(model.Slots.Select(slot => (slot.Key, slot.Value)));
            handedOut.Add((state.History, [.. state.History]));
        }

        handedOut.ShouldAllBe(earlier => earlier.List.SequenceEqual(earlier.Content));
    });

    private static Value Apply(ExtensibleCalculator calculator, Call call)
    {
        switch (call.Verb)
        {
            case "store":
                calculator.SetSlot(call.Slot);
                return Value.Nothing;
            case "reset":
                calculator.ResetHistory();
                return Value.Nothing;
            case "repeat":
                return calculator.RepeatLast() ?? Value.Nothing;
            case "typed":
                return calculator.Evaluate($"add({call.A}, {call.B})");
            default:
                return calculator.Perform(call.Verb, call.A, call.B);
        }
    }

    private sealed record Call(string Verb, string A, string B)
    {
        public int Slot => A.Length % 2;
    }

    private sealed class Model(int? limit)
    {
        public List<(Call Call, Number Result)> History { get; private set; } = [];

        public SortedDictionary<string, Number> Slots { get; } = [];

        public Number? Last { get; private set; }

        public bool TryApply(Call call)
        {
            if (call.Verb == "reset")
                History = [];
            if (call.Verb == "store" && Last is { } last)
                Slots[$"SLOT_{call.Slot}"] = last;
            if (call.Verb is "reset" or "store")
                return call.Verb == "reset" || Last is not null;
            if (call.Verb == "repeat")
                return History.Count == 0 || TryApply(History[^1].Call);
            if (call.Verb == "weird" || Read(call.A) is not { } a || Read(call.B) is not { } b || (call.Verb == "divide" && b == 0))
                return false;

            Last = call.Verb == "divide" ? a / b : a + b;
            History = [.. History.Append((call, Last.Value)).TakeLast(limit ?? int.MaxValue)];
            return true;
        }

        private Number? Read(string argument) =>
            argument == "LAST" ? Last : int.TryParse(argument, out var n) ? n : Slots.TryGetValue(argument, out var held) ? held : (Number?)null;
    }
}
