namespace MmnG;

/// <summary>
/// Which column of a row holds what. A name of <see cref="ColumnNames"/> always wins, and only where a row has none
/// is <see cref="IntervalVocabulary"/> asked. A role that the row lacks has no names.
/// </summary>
internal sealed class RowShape
{
    private readonly ILookup<IntervalRole, string> byRole;
    private readonly Dictionary<string, int[]> places = new(StringComparer.Ordinal);

    public RowShape(string[] names)
    {
        Names = names;
        byRole = names.Where(IsOneName).ToLookup(IntervalVocabulary.RoleOf);
        string[] otherCalls = HasAny([.. ColumnNames.Count, .. ColumnNames.Rate]) ? [] : Named(IntervalRole.Calls);
        Count = [.. ColumnNames.Count, .. otherCalls];
        OtherHandleTime = HasAny(ColumnNames.HandleTime) ? [] : HandleTimeParts();
        Agents = Either(ColumnNames.Agents, IntervalRole.Agents);
        Queue = Either([ColumnNames.Queue], IntervalRole.Queue);
        OtherDay = HasAny(ColumnNames.Date, ColumnNames.DayOfWeek) ? [] : Days();
        End = Named(IntervalRole.End);
        Answered = Named(IntervalRole.Answered);
        Abandoned = Named(IntervalRole.Abandoned);
        Length = Duration(IntervalRole.Length);
        Wait = Duration(IntervalRole.Wait);

        HasOurFigures = HasAny(ColumnNames.OfferedLoad, ColumnNames.ObservedWait, ColumnNames.ObservedAbandon);
        IsOurs = HasOurFigures || (HasAny(ColumnNames.IntervalSeconds) && HasAny(ColumnNames.HandleTimeSeconds));
        string[] released = [.. ColumnNames.Count, .. ColumnNames.Rate, .. ColumnNames.HandleTime];
        IEnumerable<string> traffic = byRole[IntervalRole.Calls].Concat(byRole[IntervalRole.HandleTime]);
        bool carriesOthers = HasOurFigures && traffic.Except(released, StringComparer.OrdinalIgnoreCase).Any();
        HasOtherNames = otherCalls.Length + OtherHandleTime.Length > 0 || carriesOthers;
        Start = Either(ColumnNames.Start, IntervalRole.Start, IntervalRole.Time);
        if (Start.Length == 0 && HasOtherNames && !HasAny(ColumnNames.Interval))
            Start = Named(IntervalRole.Interval);
        When = [.. ColumnNames.When.Union([.. OtherDay, .. Start])];
    }

    public string[] Names { get; }

    /// <summary>The names under which a count of calls is looked for.</summary>
    public string[] Count { get; }

    /// <summary>The whole, or talk, hold and wrap-up, which add up to it.</summary>
    public PipedDuration[] OtherHandleTime { get; }

    public string[] Agents { get; }

    public string[] Queue { get; }

    public string[] Start { get; }

    /// <summary>A date or a weekday: under a name such as Day, only the cell tells.</summary>
    public string[] OtherDay { get; }

    /// <summary>The columns that say when a row is.</summary>
    public string[] When { get; }

    public string[] End { get; }

    public string[] Answered { get; }

    public string[] Abandoned { get; }

    public PipedDuration? Length { get; }

    public PipedDuration? Wait { get; }

    /// <summary>Whether the row has figures that only our cmdlets write.</summary>
    public bool HasOurFigures { get; }

    /// <summary>The same, or it has what a selection of our columns keeps.</summary>
    public bool IsOurs { get; }

    /// <summary>Whether the traffic came under names that only the vocabulary knows.</summary>
    public bool HasOtherNames { get; }

    /// <summary>Whether a part of the handle time is there only as a sum over the interval.</summary>
    public bool HasSummedPart =>
        IsOnlySummed(IntervalRole.Talk, IntervalRole.SummedTalk)
        || IsOnlySummed(IntervalRole.Hold, IntervalRole.SummedHold)
        || IsOnlySummed(IntervalRole.WrapUp, IntervalRole.SummedWrapUp);

    public bool HasHandleTime => OtherHandleTime.Length > 0 || HasAny(ColumnNames.HandleTime);

    public bool HasAny(params string[] names) => Array.Exists(names, name => PlacesOf(name).Length > 0);

    /// <summary>The columns of this name. A table may have several that differ only in case.</summary>
    public int[] PlacesOf(string name) => places.TryGetValue(name, out int[]? known) ? known : FindPlaces(name);

    /// <summary>The column of a role. Of two that are as good, such as actual and forecast calls, neither.</summary>
    public string[] Named(IntervalRole role) =>
        IntervalVocabulary.Preferred(byRole[role], role) is [var one] ? [one] : [];

    /// <summary>
    /// For a reader that takes the first with a value: all columns of a role, the best first. Those named as forecast
    /// or actual count only where there is no other.
    /// </summary>
    public string[] AllNamed(IntervalRole role) =>
        IntervalVocabulary.Unqualified(byRole[role]) is [_, ..] names ? names : Named(role);

    public PipedDuration DurationOf(string name)
    {
        double unit = IntervalVocabulary.UnitOf(name, Names);
        return new(name, double.IsNaN(unit) ? 1 : unit);
    }

    /// <summary>What a missing role needs, for a message: the usual cure, unless columns tie for it.</summary>
    public string CureFor(IntervalRole role, string name, string usual)
    {
        string[] tied = IntervalVocabulary.Preferred(byRole[role], role);
        return tied.Length > 1 ? $"it could be any of {Wording.List(tied)}, so name one {name}" : usual;
    }

    // A header that was not split, such as Time;Calls;AHT, has the words of a name.
    private static bool IsOneName(string name) => name.IndexOfAny([';', '\t', '|']) < 0;

    private int[] FindPlaces(string name)
    {
        places[name] = [.. Enumerable.Range(0, Names.Length).Where(column => CellText.Is(Names[column], name))];
        return places[name];
    }

    private string[] Either(string[] released, params IntervalRole[] roles) =>
        HasAny(released) ? released : [.. roles.SelectMany(Named)];

    private bool IsOnlySummed(IntervalRole mean, IntervalRole sum) => byRole.Contains(sum) && !byRole.Contains(mean);

    private string[] Days() => [.. Named(IntervalRole.Date), .. Named(IntervalRole.DayOfWeek)];

    private PipedDuration? Duration(IntervalRole role) => Named(role) is [var name] ? DurationOf(name) : null;

    private PipedDuration[] HandleTimeParts()
    {
        if (byRole.Contains(IntervalRole.HandleTime))
            return Duration(IntervalRole.HandleTime) is { } whole ? [whole] : [];
        if (Duration(IntervalRole.Talk) is not { } talk || HasSummedPart)
            return [];
        PipedDuration?[] parts = [talk, Duration(IntervalRole.Hold), Duration(IntervalRole.WrapUp)];
        return [.. parts.OfType<PipedDuration>()];
    }
}

/// <summary>The shapes of the rows of one run, so that names are resolved once for each and not for each row.</summary>
internal sealed class RowShapes
{
    private readonly Dictionary<string, RowShape> known = [];
    private RowShape? last;

    public RowShape Of(List<KeyValuePair<string, object?>> cells)
    {
        if (last is not null && Fits(last.Names, cells))
            return last;

        string[] names = [.. cells.Select(cell => cell.Key)];
        string key = string.Join("\0", names);
        if (!known.TryGetValue(key, out last))
        {
            last = new(names);
            known.Add(key, last);
        }
        return last;
    }

    public static bool Fits(string[] names, List<KeyValuePair<string, object?>> cells)
    {
        if (names.Length != cells.Count)
            return false;
        for (int i = 0; i < names.Length; i++)
        {
            if (names[i] != cells[i].Key)
                return false;
        }
        return true;
    }
}

/// <summary>A column of durations, with the seconds in the unit of its bare numbers.</summary>
internal sealed record PipedDuration(string Name, double Unit = 1)
{
    public double? Read(PipedRow row) => Unit != 1 && IsBareNumber(row) ? row.Number(Name) * Unit : row.Duration(Name);

    /// <summary>Whether the cell leaves its unit unsaid, unlike 4m or 0:04:00.</summary>
    public bool IsBareNumber(PipedRow row) => row.Text(Name) is { } text && NumberText.Read(text).IsNumber;
}
