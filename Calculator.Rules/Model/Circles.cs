namespace Calculator.Rules.Model;

/// <summary>
/// Finds rules that depend on each other. A tangle is a group in which each rule leads to every other. Rules with
/// parameters may call themselves, so a tangle counts only if a value is in it.
/// </summary>
internal static class Circles
{
    private const int NoTangle = -1;

    /// <summary>
    /// One shortest circle from each tangle, starting at its first value and not repeating that at the end.
    /// </summary>
    public static IEnumerable<List<int>> In(IReadOnlyList<int>[] uses, Func<int, bool> isValue)
    {
        var tangles = Tangles(uses);
        return Enumerable.Range(0, uses.Length)
            .Where(rule => isValue(rule) && uses[rule].Any(used => tangles[used] == tangles[rule]))
            .DistinctBy(rule => tangles[rule])
            .Select(rule => WayBack(rule, uses, tangles));
    }

    /// <summary>The rules that lead back to themselves.</summary>
    public static IEnumerable<int> Members(IReadOnlyList<int>[] uses)
    {
        var tangles = Tangles(uses);
        return Enumerable.Range(0, uses.Length).Where(rule => uses[rule].Any(used => tangles[used] == tangles[rule]));
    }

    /// <summary>For each rule, a number that it shares with just the others of its tangle.</summary>
    // Kosaraju's method: take the rules in the reverse of the order in which a walk finishes them. Whatever leads to
    // one, and has no tangle yet, is in its tangle.
    public static int[] Tangles(IReadOnlyList<int>[] uses)
    {
        var users = uses
            .SelectMany((used, user) => used.Select(rule => (Rule: rule, User: user)))
            .ToLookup(use => use.Rule, use => use.User);
        var tangles = Enumerable.Repeat(NoTangle, uses.Length).ToArray();
        foreach (var root in UsersFirst(uses))
        {
            var left = new Stack<int>([root]);
            while (left.TryPop(out var rule))
            {
                if (tangles[rule] != NoTangle)
                    continue;
                tangles[rule] = root;
                foreach (var user in users[rule])
                    left.Push(user);
            }
        }

        return tangles;
    }

    /// <summary>Each rule before those that it uses, except within a tangle.</summary>
    public static Stack<int> UsersFirst(IReadOnlyList<int>[] uses)
    {
        var finished = new Stack<int>();
        var seen = new bool[uses.Length];
        var left = new Stack<(int Rule, bool IsDone)>(Enumerable.Range(0, uses.Length).Select(rule => (rule, false)));
        while (left.TryPop(out var visit))
        {
            if (visit.IsDone)
                finished.Push(visit.Rule);
            if (seen[visit.Rule])
                continue;
            seen[visit.Rule] = true;
            left.Push((visit.Rule, IsDone: true));
            foreach (var used in uses[visit.Rule])
                left.Push((used, IsDone: false));
        }

        return finished;
    }

    // A search by breadth, within the tangle, until it is back at the start.
    private static List<int> WayBack(int start, IReadOnlyList<int>[] uses, int[] tangles)
    {
        Dictionary<int, int> reachedFrom = [];
        var next = new Queue<int>([start]);
        while (!reachedFrom.ContainsKey(start))
        {
            var rule = next.Dequeue();
            foreach (var used in uses[rule].Where(used => tangles[used] == tangles[start]))
            {
                if (reachedFrom.TryAdd(used, rule))
                    next.Enqueue(used);
            }
        }

        List<int> way = [reachedFrom[start]];
        while (way[^1] != start)
            way.Add(reachedFrom[way[^1]]);
        way.Reverse();
        return way;
    }
}
