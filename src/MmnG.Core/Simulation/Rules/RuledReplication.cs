namespace MmnG;

/// <summary>
/// One run, from empty, of a queue with lines, redials or chats. It goes event by event, since a hang-up frees a line
/// and a new chat delays the end of others, so that a call's fate is not known when it arrives.
/// </summary>
/// <param name="periods">Of one open stretch.</param>
/// <param name="redialDelay">The mean of an exponential time, in seconds.</param>
/// <param name="tallies">By interval. An attempt counts in the one in which it arrives.</param>
/// <param name="cancellation">Stops the run.</param>
internal sealed class RuledReplication(
    Period[] periods,
    double redialDelay,
    CallTally[] tallies,
    CancellationToken cancellation
)
{
    private const int AttemptsBetweenChecks = 1 << 16;
    private const double Never = double.PositiveInfinity;

    // The first few callers of a run may be unlucky, so the limit on attempts counts at least this many.
    private const double FewestCallers = 1000;

    private readonly ChatAgents agents = new();

    // Those who hung up keep their turn, though not their line, until it shows the wait that they were offered.
    private readonly Queue<Attempt> turns = new();
    private readonly Agenda<Attempt> hangUps = new();

    // Each with the period of its first attempt, since a later one may have no calls and so no handle time.
    private readonly Agenda<Period> redials = new();

    private Period current = periods[0];
    private bool isClosed;
    private double now;
    private int waiting;
    private long callers;
    private long attempts;

    /// <summary>The first attempts do not depend on the agents or the rules, so two runs can be compared.</summary>
    public void Run(RandomStream random, Stratum stratum)
    {
        DayRank day = stratum.Draw(ref random);
        RandomStream forRedials = random.Fork();
        foreach (Period period in periods)
        {
            current = period;
            agents.Staff(period);
            AnswerWaitingCalls();

            double meanGap = 1 / period.RateOn(day);
            double arrival = period.Start + meanGap * random.Exponential();
            for (; arrival < period.End; arrival += meanGap * random.Exponential())
            {
                AdvanceTo(arrival, ref forRedials);
                callers++;
                Arrive(period, random.Fork());
            }
            AdvanceTo(period.End, ref forRedials);
        }

        isClosed = true;
        AdvanceTo(Never, ref forRedials);
        while (turns.Count > 0)
            CountUnreached(turns.Dequeue());
    }

    [MethodImpl(Compilation.Hot)]
    private void AdvanceTo(double time, ref RandomStream forRedials)
    {
        while (true)
        {
            double nextRedial = isClosed ? Never : redials.NextTime;
            double next = Math.Min(agents.NextEnd, Math.Min(hangUps.NextTime, nextRedial));
            PassTime(Math.Min(next, time));
            if (next >= time)
                return;

            if (next == hangUps.NextTime)
            {
                HangUp(hangUps.TakeNext());
            }
            else if (next == agents.NextEnd)
            {
                agents.EndNext();
                AnswerWaitingCalls();
            }
            else
            {
                tallies[current.Interval].Redials++;
                Arrive(redials.TakeNext(), forRedials.Fork());
            }
        }
    }

    private void PassTime(double until)
    {
        if (!isClosed)
        {
            ref CallTally tally = ref tallies[current.Interval];
            tally.Busy += agents.Pace * (until - now);
            tally.Duty += agents.FullPace * (until - now);
        }
        now = until;
    }

    [MethodImpl(Compilation.Hot)]
    private void Arrive(Period origin, RandomStream random)
    {
        attempts++;
        if (attempts % AttemptsBetweenChecks == 0)
            cancellation.ThrowIfCancellationRequested();

        if (agents.Chats + waiting >= current.Traffic.Rules.Lines)
        {
            tallies[current.Interval].Blocked++;
            MayRedial(origin, origin.Traffic.Rules.BlockedRedial, random);
            return;
        }

        double handleTime = origin.DrawHandleTime(ref random);
        if (agents.HasFreePlace)
        {
            tallies[current.Interval].Served++;
            agents.Start(now, handleTime);
            return;
        }

        double patience = origin.Law.Sample(ref random);
        Join(new(origin, current, now, handleTime, patience, random));
    }

    private void Join(Attempt attempt)
    {
        waiting++;
        turns.Enqueue(attempt);
        if (attempt.Patience < Never)
            hangUps.Add(now + attempt.Patience, attempt);
        if (turns.Count <= Limits.WaitingCalls)
            return;

        // A queue that no agent reaches must not fill the memory.
        Attempt oldest = turns.Dequeue();
        if (oldest.IsWaiting)
        {
            throw Problem.LimitExceeded.Error(
                $"More than {Limits.WaitingCalls:N0} calls are in line, which is the limit. Add agents, or give "
                    + $"-Lines or a shorter -Patience."
            );
        }
        CountUnreached(oldest);
    }

    private void HangUp(Attempt attempt)
    {
        if (!attempt.IsWaiting)
            return;
        attempt.IsWaiting = false;
        waiting--;
        MayRedial(attempt.Origin, attempt.Origin.Traffic.Rules.Redial, attempt.Random);
    }

    private void AnswerWaitingCalls()
    {
        while (turns.Count > 0 && agents.HasFreePlace)
        {
            Attempt attempt = turns.Dequeue();
            double offered = now - attempt.Arrival;

            // The events have settled who hung up, and rounding must not settle it otherwise.
            double patience = attempt.IsWaiting ? Never : Math.Min(attempt.Patience, offered);
            tallies[attempt.Period.Interval].Count(attempt.Period, offered, patience);
            if (!attempt.IsWaiting)
                continue;
            attempt.IsWaiting = false;
            waiting--;
            agents.Start(now, attempt.HandleTime);
        }
    }

    private void CountUnreached(Attempt attempt) =>
        tallies[attempt.Period.Interval].Count(attempt.Period, offered: Never, attempt.Patience);

    private void MayRedial(Period origin, double probability, RandomStream random)
    {
        if (isClosed || random.Uniform() >= probability)
            return;
        redials.Add(now + redialDelay * random.Exponential(), origin);
        if (attempts > Limits.SimulatedAttempts * Math.Max(callers, FewestCallers))
        {
            throw Problem.LimitExceeded.Error(
                $"Redials run away: callers try more than {Limits.SimulatedAttempts} times each, which is the limit. "
                    + $"Add agents or lines, lower the share who try again, or give a longer -RedialDelay."
            );
        }

        if (redials.Count > Limits.WaitingCalls)
        {
            throw Problem.LimitExceeded.Error(
                $"Redials run away: more than {Limits.WaitingCalls:N0} callers are about to try again, which is the "
                    + $"limit. Add agents or lines, lower the share who try again, or give a shorter -RedialDelay."
            );
        }
    }

    /// <summary>One that found no agent free. Its origin is the period of the caller's first attempt.</summary>
    private sealed record Attempt(
        Period Origin,
        Period Period,
        double Arrival,
        double HandleTime,
        double Patience,
        RandomStream Random
    )
    {
        public bool IsWaiting { get; set; } = true;
    }
}
