namespace Calculator.Rules;

/// <summary>Finds rules that depend on each other. Rules with parameters may call themselves, so a circle counts only if a value is in it.</summary>
internal static class Circles
{
    /// <summary>One shortest circle from each tangle of rules, starting at its first value and not repeating that at the end.</summary>
    public static IEnumerable<List<int>> In(IReadOnlyList<int>[] uses, Func<int, bool> isValue)
    {
        var tangles = Tangles(uses);
        HashSet<int> reported = [];
        for (var rule = 0; rule < uses.Length; rule++)
        {
            if (isValue(rule) && uses[rule].Any(used => tangles[used] == tangles[rule]) && reported.Add(tangles[rule]))
                yield return WayBack(rule, uses, tangles);
        }
    }

    // Kosaraju's method: in the reverse of the order in which a walk finishes rules, whatever uses one and is left over is in its tangle.
    private static int[] Tangles(IReadOnlyList<int>[] uses)
    {
        var users = uses.SelectMany((used, user) => used.Select(rule => (rule, user))).ToLookup(pair => pair.rule, pair => pair.user);
        var tangles = Enumerable.Repeat(-1, uses.Length).ToArray();
        foreach (var root in Finished(uses))
        {
            for (var left = new Stack<int>([root]); left.TryPop(out var rule);)
            {
                if (tangles[rule] >= 0)
                    continue;
                tangles[rule] = root;
                foreach (var user in users[rule])
                    left.Push(user);
            }
        }

        return tangles;
    }

    private static Stack<int> Finished(IReadOnlyList<int>[] uses)
    {
        var (finished, seen) = (new Stack<int>(), new bool[uses.Length]);
        for (var left = new Stack<(int Rule, bool IsDone)>(Enumerable.Range(0, uses.Length).Select(rule => (rule, false))); left.TryPop(out var visit);)
        {
            if (visit.IsDone)
                finished.Push(visit.Rule);
            if (seen[visit.Rule])
                continue;
            seen[visit.Rule] = true;
            left.Push((visit.Rule, true));
            foreach (var used in uses[visit.Rule])
                left.Push((used, false));
        }

        return finished;
    }

    private static List<int> WayBack(int start, IReadOnlyList<int>[] uses, int[] tangles)
    {
        Dictionary<int, int> reachedFrom = [];
        for (var next = new Queue<int>([start]); !reachedFrom.ContainsKey(start);)
        {
            var rule = next.Dequeue();
            foreach (var used in uses[rule].Where(used => tangles[used] == tangles[start] && reachedFrom.TryAdd(used, rule)))
                next.Enqueue(used);
        }

        List<int> way = [reachedFrom[start]];
        while (way[^1] != start)
            way.Add(reachedFrom[way[^1]]);
        way.Reverse();
        return way;
    }
}
