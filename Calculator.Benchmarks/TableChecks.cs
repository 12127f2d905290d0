namespace Calculator.Benchmarks;

/// <summary>Loading 1,500 rows of 7 tests, which finds overlaps, and then finding the gaps. One row is left out.</summary>
public class TableChecks
{
    private const int Columns = 7;
    private const int Rows = 1_500;

    private readonly string _text = Text();

    [GlobalSetup]
    public void CheckAnswers() => Workload.RequireSame(true, OverlapsAndGaps() > 0, nameof(OverlapsAndGaps));

    [Benchmark]
    public int OverlapsAndGaps() => RuleSet.Parse(_text).FindGaps().Count;

    // The rows come from cutting a box in two again and again, so they fit together but do not line up.
    private static string Text()
    {
        var random = new Random(1);
        List<(int From, int Below)[]> boxes = [[.. Enumerable.Repeat((0, 1_000), Columns)]];
        while (boxes.Count <= Rows)
        {
            var box = boxes[random.Next(boxes.Count)];
            var side = random.Next(Columns);
            var (from, below) = box[side];
            if (below - from < 2)
                continue;
            var cut = random.Next(from + 1, below);
            boxes.Add([.. box[..side], (cut, below), .. box[(side + 1)..]]);
            box[side] = (from, cut);
        }

        var rows = boxes.Skip(1).Select((box, i) => $"| {string.Join(" | ", box.Select(side => $">= {side.From} and < {side.Below}"))} | {i} |");
        return $"input a, b, c, d, f, g, h\nx = table\n| a | b | c | d | f | g | h | x |\n{string.Join('\n', rows)}";
    }
}
