namespace MmnG;

/// <summary>Gives people the same start each day and their days off together, where that loses nothing.</summary>
internal sealed class RosterTidier(Presence presence, ShiftPicker picker, int seed, CancellationToken cancellation)
{
    private const int Sweeps = 200;
    private const int AllWeekdays = 0b111_1111;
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

    // People of one menu can exchange shifts without any change to the cover. Each offers one of their shifts to
    // those whose own offers start at about the same time of day, since such a shift is likely to suit them.
    private void Trade(Worker[] alike, int week)
    {
        ShiftMenu menu = alike[0].Menu;
        for (int sweep = 0; sweep < Sweeps && alike.Length > 1; sweep++)
        {
            cancellation.ThrowIfCancellationRequested();
            (Worker Worker, ShiftChoice Shift)[] offers =
            [
                .. alike.Select(Offer).OrderBy(offer => offer.Shift.Minute + random.Uniform()),
            ];
            for (int i = 0; i < offers.Length; i++)
            {
                int offered = 1 << (offers[i].Shift.Day % 7);
                TryTrade(offers[i].Worker, offers[(i + 1) % offers.Length].Worker, week, offered);
                TryTrade(
                    offers[i].Worker,
                    offers[(i + 2) % offers.Length].Worker,
                    week,
                    offered | random.Below(AllWeekdays + 1)
                );
                TryTrade(offers[i].Worker, alike[random.Below(alike.Length)], week, random.Below(AllWeekdays + 1));
            }
        }

        (Worker Worker, ShiftChoice Shift) Offer(Worker worker) =>
            (worker, menu.Choices[worker.Weeks[week][random.Below(worker.Quotas[week])].Choice]);
    }

    private static void TryTrade(Worker one, Worker other, int week, int weekdays)
    {
        ShiftMenu menu = one.Menu;
        PlacedShift[] ones = one.Weeks[week];
        PlacedShift[] others = other.Weeks[week];
        if (one == other || CountOn(menu, ones, weekdays) != CountOn(menu, others, weekdays))
            return;

        PlacedShift[] forOne = Mix(menu, ones, others, weekdays);
        PlacedShift[] forOther = Mix(menu, others, ones, weekdays);
        int before = Untidiness(menu, ones) + Untidiness(menu, others);
        int after = Untidiness(menu, forOne) + Untidiness(menu, forOther);
        if (after <= before && one.CouldHold(week, forOne) && other.CouldHold(week, forOther))
            (one.Weeks[week], other.Weeks[week]) = (forOne, forOther);
    }

    // Weekdays are a set of bits.
    private static bool IsOn(ShiftMenu menu, PlacedShift shift, int weekdays) =>
        ((weekdays >> (menu.Choices[shift.Choice].Day % 7)) & 1) == 1;

    private static int CountOn(ShiftMenu menu, PlacedShift[] shifts, int weekdays)
    {
        int count = 0;
        foreach (PlacedShift shift in shifts)
            count += IsOn(menu, shift, weekdays) ? 1 : 0;
        return count;
    }

    // A week in order, with as many of another's shifts in place of its own on those weekdays.
    private static PlacedShift[] Mix(ShiftMenu menu, PlacedShift[] own, PlacedShift[] others, int weekdays)
    {
        var mixed = new PlacedShift[own.Length];
        int count = 0;
        foreach (PlacedShift shift in own)
        {
            if (!IsOn(menu, shift, weekdays))
                mixed[count++] = shift;
        }
        foreach (PlacedShift shift in others)
        {
            if (IsOn(menu, shift, weekdays))
                mixed[count++] = shift;
        }

        Array.Sort(mixed, (first, second) => first.Choice.CompareTo(second.Choice));
        return mixed;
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
            PlacedShift[]? shifts = picker.PickWeek(worker, week, bonus);
            if (shifts is null || Untidiness(menu, shifts) >= Untidiness(menu, best))
                return;

            presence.Add(menu, shifts);
            if (presence.Remove(menu, shifts) >= saved - Rounding * Math.Abs(saved))
                best = shifts;
        }
    }
}
