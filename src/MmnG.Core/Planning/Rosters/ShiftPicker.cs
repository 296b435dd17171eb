namespace MmnG;

/// <summary>Finds the shifts in which one more person would save most, by dynamic programming over their starts.</summary>
internal sealed class ShiftPicker(OpenTime hours, Presence presence)
{
    private const int RingCutsTriedInFull = 24;

    private readonly double[] gainBefore = new double[hours.Borders.Length];
    private readonly double[] breakCosts = new double[hours.SlotAt.Length];
    private readonly double[] worths = new double[hours.Starts];
    private readonly int[] breaks = new int[hours.Starts];

    // For a person's first, second and later shifts: the most that they save, up to each choice.
    private readonly List<double[]> totals = [];

    /// <summary>The shifts of all weeks at once, or null if no shifts keep the person's rest.</summary>
    public PlacedShift[]? PickAll(Worker worker)
    {
        ShiftMenu menu = worker.Menu;
        Appraise(worker, 0, menu.Choices.Length);
        if (hours.Weeks == 1)
            return PickWeek(worker, 0);

        var ranges = worker.Quotas.SelectMany(
            (quota, week) => Enumerable.Repeat((menu.WeekStarts[week], menu.WeekStarts[week + 1]), quota)
        );
        return Solve(menu, [.. ranges], worths);
    }

    /// <summary>Works out what each of a week's choices would save. The person's week must have been lifted out.</summary>
    public void Appraise(Worker worker, int week) =>
        Appraise(worker, worker.Menu.WeekStarts[week], worker.Menu.WeekStarts[week + 1]);

    /// <summary>The best of the week that was last appraised, with a bonus for each choice where one is given.</summary>
    public PlacedShift[]? PickWeek(Worker worker, int week, Func<ShiftChoice, double>? bonus = null)
    {
        ShiftMenu menu = worker.Menu;
        (int from, int to) = worker.RoomIn(week);
        double[] values = worths;
        if (bonus is not null)
        {
            values = new double[to];
            for (int i = from; i < to; i++)
                values[i] = worths[i] + bonus(menu.Choices[i]);
        }

        PlacedShift[]? best = Solve(menu, worker.Quotas[week], from, to, values);
        if (best is not { Length: > 0 } || menu.ClosesRing(best[0].Choice, best[^1].Choice))
            return best;

        return PickOnRing(menu, best, values);
    }

    // A typical week is a line once it is cut at its first shift. Of many cuts, those that keep one end of the
    // line's best shifts are nearly always as good as any.
    private PlacedShift[]? PickOnRing(ShiftMenu menu, PlacedShift[] onLine, double[] values)
    {
        int lastCut = FirstCutBefore(menu, menu.Choices.Length - 1);
        IEnumerable<int> everyCut = Enumerable.Range(0, lastCut + 1);
        if (lastCut < RingCutsTriedInFull)
            return BestOfCuts(menu, onLine.Length, everyCut, values);

        int[] likelyCuts = [onLine[0].Choice, FirstCutBefore(menu, onLine[^1].Choice)];
        return BestOfCuts(menu, onLine.Length, likelyCuts, values) ?? BestOfCuts(menu, onLine.Length, everyCut, values);
    }

    private static int FirstCutBefore(ShiftMenu menu, int last)
    {
        int first = 0;
        while (first < last && !menu.ClosesRing(first, last))
            first++;
        return first;
    }

    private PlacedShift[]? BestOfCuts(ShiftMenu menu, int days, IEnumerable<int> cuts, double[] values)
    {
        PlacedShift[]? best = null;
        double most = double.NegativeInfinity;
        foreach (int cut in cuts)
        {
            int to = menu.Choices.Length;
            while (to > cut && !menu.ClosesRing(cut, to - 1))
                to--;

            PlacedShift[]? shifts = Solve(menu, days, cut, to, values);
            double total = shifts?.Sum(shift => values[shift.Choice]) ?? double.NegativeInfinity;
            if (total > most)
                (best, most) = (shifts, total);
        }
        return best;
    }

    [MethodImpl(Compilation.Hot)]
    private void Appraise(Worker worker, int from, int to)
    {
        if (from == to)
            return;

        ShiftMenu menu = worker.Menu;
        bool hasDates = hours.Cycle == 0;
        int first = hasDates ? menu.Choices[from].Position : 0;
        int end = hasDates ? menu.Choices[to - 1].Reach.End + 1 : int.MaxValue;
        AppraisePositions(menu, first, Math.Min(end, hours.SlotAt.Length));

        for (int i = from; i < to; i++)
            worths[i] = worker.MayWork(menu.Choices[i]) ? WorthOf(menu, i) : double.NegativeInfinity;
    }

    [MethodImpl(Compilation.Hot)]
    private void AppraisePositions(ShiftMenu menu, int first, int end)
    {
        int[] slotAt = hours.SlotAt;
        gainBefore[first] = 0;
        for (int position = first; position < end; position++)
            gainBefore[position + 1] = gainBefore[position] + presence.Gain(slotAt[position]);

        for (int position = first; position < end && menu.Shape.Break > 0; position++)
        {
            Reach reach = menu.Breaks[position];
            double cost = gainBefore[Math.Min(reach.End, end)] - gainBefore[position];
            if (reach.Share > 0 && reach.End < end)
                cost += presence.Gain(slotAt[reach.End]) - presence.Gain(slotAt[reach.End], 1 - reach.Share);
            breakCosts[position] = cost;
        }
    }

    [MethodImpl(Compilation.Hot)]
    private double WorthOf(ShiftMenu menu, int index)
    {
        ShiftChoice choice = menu.Choices[index];
        double worth = gainBefore[choice.Reach.End] - gainBefore[choice.Position];
        if (choice.Reach.Share > 0)
            worth += presence.Gain(hours.SlotAt[choice.Reach.End], choice.Reach.Share);

        int cheapest = choice.FirstBreak;
        for (int position = cheapest + 1; position <= choice.LastBreak; position++)
        {
            if (breakCosts[position] < breakCosts[cheapest])
                cheapest = position;
        }
        breaks[index] = cheapest;
        return menu.Shape.Break > 0 ? worth - breakCosts[cheapest] : worth;
    }

    private PlacedShift[]? Solve(ShiftMenu menu, int days, int from, int to, double[] values) =>
        Solve(menu, [.. Enumerable.Repeat((from, to), days)], values);

    // Takes one choice from each range, each far enough after the one before.
    private PlacedShift[]? Solve(ShiftMenu menu, (int From, int To)[] ranges, double[] values)
    {
        if (ranges.Any(range => range.From >= range.To))
            return null;

        for (int day = 0; day < ranges.Length; day++)
            FillTotals(menu.Before, ranges, day, values);

        var shifts = new PlacedShift[ranges.Length];
        int limit = int.MaxValue;
        for (int day = ranges.Length - 1; day >= 0; day--)
        {
            double[] total = totals[day];
            int choice = Math.Min(limit, ranges[day].To) - 1;
            if (double.IsNegativeInfinity(total[choice]))
                return null;
            while (choice > ranges[day].From && total[choice - 1] >= total[choice])
                choice--;

            long earliestBreak = hours.Borders[menu.Choices[choice].Position] + menu.EarliestBreak;
            shifts[day] = new(choice, Math.Max(hours.Borders[breaks[choice]], earliestBreak));
            limit = menu.Before[choice];
        }
        return shifts;
    }

    [MethodImpl(Compilation.Hot)]
    private void FillTotals(int[] before, (int From, int To)[] ranges, int day, double[] values)
    {
        if (day == totals.Count)
            totals.Add(new double[hours.Starts]);

        double[] total = totals[day];
        double[] earlier = totals[Math.Max(day - 1, 0)];
        (int earlierFrom, int earlierTo) = ranges[Math.Max(day - 1, 0)];
        (int from, int to) = ranges[day];
        double best = double.NegativeInfinity;
        for (int choice = from; choice < to; choice++)
        {
            double value = values[choice];
            if (day > 0)
            {
                int last = Math.Min(before[choice], earlierTo) - 1;
                value += last >= earlierFrom ? earlier[last] : double.NegativeInfinity;
            }
            if (value > best)
                best = value;
            total[choice] = best;
        }
    }
}
