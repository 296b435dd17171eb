namespace MmnG;

/// <summary>Gives people the same start each day and their days off together, where that loses nothing.</summary>
internal sealed class RosterTidier(Presence presence, ShiftPicker picker, int seed, CancellationToken cancellation)
{
    private const int TradesPerPerson = 400;
    private const double Rounding = 1e-12;
    private const double Nudge = 1e-9;

    // A split in the days off weighs as much as a start that is four hours off, and any change of start as one hour.
    private const int SplitMinutes = 240;
    private const int ChangeMinutes = 60;
    private const int MinutesPerDay = 1440;

    private RandomStream random = new(seed, 1);

    public void Tidy(IReadOnlyList<Worker> workers, int week)
    {
        Worker[] working = [.. workers.Where(worker => worker.Quotas[week] > 0)];
        foreach (IGrouping<ShiftMenu, Worker> alike in working.GroupBy(worker => worker.Menu))
            Trade([.. alike], week);

        foreach (Worker worker in working)
        {
            cancellation.ThrowIfCancellationRequested();
            Straighten(worker, week);
        }
    }

    [MethodImpl(Compilation.Hot)]
    private static int Untidiness(ShiftMenu menu, PlacedShift[] shifts)
    {
        int untidiness = 0;
        int splits = 0;
        ShiftChoice before = menu.Choices[shifts[^1].Choice];
        foreach (PlacedShift shift in shifts)
        {
            ShiftChoice choice = menu.Choices[shift.Choice];
            int change = Math.Abs(choice.Minute - before.Minute);
            if (change > 0)
                untidiness += ChangeMinutes + Math.Min(change, MinutesPerDay - change);
            if ((choice.Day - before.Day + 7) % 7 != 1)
                splits++;
            before = choice;
        }
        return untidiness + SplitMinutes * Math.Max(0, splits - 1);
    }

    // People of one menu can exchange shifts without any change to the cover.
    private void Trade(Worker[] alike, int week)
    {
        ShiftMenu menu = alike[0].Menu;
        for (int trade = 0; trade < TradesPerPerson * (alike.Length - 1); trade++)
        {
            cancellation.ThrowIfCancellationRequested();
            Worker one = alike[random.Below(alike.Length)];
            Worker other = alike[random.Below(alike.Length)];
            if (one == other)
                continue;

            int weekdays = random.Below(1 << 7);
            if (
                Mix(menu, one.Weeks[week], other.Weeks[week], weekdays) is not { } forOne
                || Mix(menu, other.Weeks[week], one.Weeks[week], weekdays) is not { } forOther
            )
            {
                continue;
            }

            int before = Untidiness(menu, one.Weeks[week]) + Untidiness(menu, other.Weeks[week]);
            int after = Untidiness(menu, forOne) + Untidiness(menu, forOther);
            if (after <= before && one.CouldHold(week, forOne) && other.CouldHold(week, forOther))
                (one.Weeks[week], other.Weeks[week]) = (forOne, forOther);
        }
    }

    // A week with another's shifts on the weekdays whose bits are set, or null if that changes its number of days.
    private static PlacedShift[]? Mix(ShiftMenu menu, PlacedShift[] own, PlacedShift[] others, int weekdays)
    {
        bool IsTraded(PlacedShift shift) => ((weekdays >> (menu.Choices[shift.Choice].Day % 7)) & 1) == 1;

        var mixed = new List<PlacedShift>(own.Length + others.Length);
        mixed.AddRange(Array.FindAll(own, shift => !IsTraded(shift)));
        mixed.AddRange(Array.FindAll(others, IsTraded));
        if (mixed.Count != own.Length)
            return null;

        mixed.Sort((first, second) => first.Choice.CompareTo(second.Choice));
        return [.. mixed];
    }

    // Where several weeks would save the same, a nudge too small to cost anything picks the most regular.
    private void Straighten(Worker worker, int week)
    {
        ShiftMenu menu = worker.Menu;
        PlacedShift[] best = worker.Weeks[week];
        if (Untidiness(menu, best) == 0)
            return;

        double saved = presence.Remove(menu, best);
        double nudge = Nudge * (saved > 0 ? saved : Nudge);
        picker.Appraise(worker, week);
        int[] minutes = [.. best.Select(shift => menu.Choices[shift.Choice].Minute).Distinct()];
        foreach (int minute in minutes)
            Try(choice => choice.Minute == minute ? nudge : 0);

        int usual = best.GroupBy(shift => menu.Choices[shift.Choice].Minute).OrderBy(same => same.Count()).Last().Key;
        for (int turn = 0; turn < 7; turn++)
            Try(choice => (choice.Minute == usual ? nudge : 0) + ((choice.Day + turn) % 7 < best.Length ? nudge : 0));

        worker.Weeks[week] = best;
        presence.Add(menu, best);

        void Try(Func<ShiftChoice, double> bonus)
        {
            if (picker.PickWeek(worker, week, bonus) is not { } shifts || Untidiness(menu, shifts) >= Untidiness(menu, best))
                return;

            presence.Add(menu, shifts);
            if (presence.Remove(menu, shifts) >= saved - Rounding * Math.Abs(saved))
                best = shifts;
        }
    }
}
