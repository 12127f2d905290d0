namespace Calculator.Rules.SlipSearch;

/// <summary>For a value of each kind, others that are worth trying in its place: the roundest and likeliest first.</summary>
internal sealed class Neighbours(Clues clues)
{
    private const int MostOwn = 100;
    private const int MostOthers = 12;
    private const int LongestText = 30;
    private const int LongestList = 200;

    private static readonly Number[] Round = [1, 2, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 0];

    // Every weekday, some months, and some years.
    private static readonly int[] DaySteps = [1, -1, 2, 3, 4, 5, 6, 7, 14, 31, -31, 91, 182, 273, 366, -366, 7_305, -7_305, 36_525, -36_525];

    public static Number Cent { get; } = 0.01m;

    public static ValueKind KindOf(Value value) => Timestamp.Of(value) is null ? value.Kind : ValueKind.Date;

    /// <param name="model">What the input has.</param>
    /// <param name="limits">Values at which something is known to change for it.</param>
    public IEnumerable<Value> Of(Value model, List<Value> limits)
    {
        var kind = KindOf(model);
        var mentioned = Mentioned(kind).Concat(limits.Where(value => KindOf(value) == kind)).ToList();
        return kind switch
        {
            ValueKind.Number => Numbers(model.AsNumber(), mentioned.ConvertAll(value => value.AsNumber())),
            ValueKind.Date when Scale.HasTime(model) => Times(model, mentioned),
            ValueKind.Date => Days(model, mentioned).Concat(clues.ReadsTimes ? Times(model, mentioned) : []),
            ValueKind.Text => Texts(model.AsText(), mentioned.ConvertAll(value => value.AsText())).Select(text => (Value)text),
            ValueKind.Truth => [true, false],
            ValueKind.List when model.AsList() is [_, ..] items => Lengths(items.Count).Select(length => Scale.Lengths(items).ValueAt(length)),
            _ => [],
        };
    }

    private static IEnumerable<Value> Numbers(Number now, List<Number> mentioned)
    {
        var close = mentioned.SelectMany(mark => new[] { mark - Cent, mark + Cent });
        Number[] near = [now + 1, now - 1, 2 * now, 10 * now];
        var all = mentioned.SelectMany(Around).Concat(Round).Concat(near).Concat(close);
        var likeliestFirst = all.OrderBy(number => number.Sign <= 0).ThenBy(number => number.Sign > 0 && !number.IsInteger);
        return likeliestFirst.Select(number => (Value)number);
    }

    private static Number[] Around(Number mark) => [mark, mark - 1, mark + 1];

    private static IEnumerable<int> DayNumbers(Value now, List<Value> mentioned) => mentioned
        .Select(mark => mark.AsDate().DayNumber)
        .SelectMany(mark => new[] { mark, mark - 1, mark + 1 })
        .Concat(DaySteps.Select(step => now.AsDate().DayNumber + step))
        .Where(day => day >= 0 && day <= DateOnly.MaxValue.DayNumber);

    private static IEnumerable<Value> Days(Value now, List<Value> mentioned) => DayNumbers(now, mentioned).Select(day => (Value)DateOnly.FromDayNumber(day));

    /// <summary>Each hour of its day, some minutes of its hour, and the same time on other days.</summary>
    private IEnumerable<Value> Times(Value now, List<Value> mentioned)
    {
        var scale = Scale.Minutes(now);
        var at = (long)scale.PlaceOf(now)!.Value;
        var timeOfDay = at % Scale.MinutesPerDay;
        var hours = Enumerable.Range(0, 24).Select(hour => at - timeOfDay + (60 * hour)).OrderBy(time => Math.Abs(time - at));
        var minutes = WholeNumbers(most: 59).Concat([15, 30, 45]).Select(minute => at - (at % 60) + minute);
        var days = DayNumbers(now, mentioned).Select(day => ((long)day * Scale.MinutesPerDay) + timeOfDay);
        return mentioned.Where(Scale.HasTime).Concat(hours.Concat(minutes).Concat(days).Select(time => scale.ValueAt(time)));
    }

    private IEnumerable<int> Lengths(int now) =>
        WholeNumbers(LongestList).Concat([1, now - 1, now + 1, 10, 50]).Distinct().OrderBy(length => length == 0).ThenBy(length => length);

    /// <summary>The text with each piece in each window, then whole texts, and then longer and shorter ones.</summary>
    private IEnumerable<string> Texts(string now, List<string> mentioned)
    {
        var words = mentioned.FindAll(text => text.Length <= LongestText);
        var isNumeral = now.Length is > 0 and <= LongestText && now.All(char.IsAsciiDigit);
        var windows = isNumeral ? clues.Windows.Append(new TextWindow(Start: 0, now.Length)) : clues.Windows;
        var pieces = words.Concat(WholeNumbers(most: int.MaxValue).Select(number => ((Value)number).ToString())).ToList();
        var inWindows = windows.SelectMany(window => pieces.Where(piece => !(piece.Length > window.Length)).Select(piece => window.Put(piece, now)));
        var lengths = clues.MeasuresText ? WholeNumbers(LongestList) : [];
        var resized = lengths.Select(length => now.PadRight(length, now.LastOrDefault('x'))[..length]);
        return inWindows.Concat(words).Concat(resized).Append("other");
    }

    /// <summary>From 0 up, at and around those that the rules mention.</summary>
    private IEnumerable<int> WholeNumbers(int most) => Mentioned(ValueKind.Number)
        .SelectMany(mark => Around(Number.Floor(mark.AsNumber())))
        .Where(number => number >= 0 && number <= most)
        .Select(number => (int)number)
        .Distinct();

    private IEnumerable<Value> Mentioned(ValueKind kind) => clues.OwnMentions.Where(value => KindOf(value) == kind).Take(MostOwn)
        .Concat(clues.OtherMentions.Where(value => KindOf(value) == kind).Take(MostOthers));
}
