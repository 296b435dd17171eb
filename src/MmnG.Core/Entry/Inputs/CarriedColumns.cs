using System.Collections.Concurrent;

namespace MmnG;

/// <summary>Carries a piped row's other columns into its result, except those that no longer hold.</summary>
internal static class CarriedColumns
{
    /// <summary>Goes before the name of a user's own column when a result needs that name.</summary>
    public const string UsersPrefix = "Input";

    /// <summary>PowerShell refuses a property of one of these names.</summary>
    public static readonly string[] Reserved = ["", "PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames"];

    /// <summary>Results repeat these inputs under a "...Seconds" name, which they would outrank in the next cmdlet.</summary>
    public static readonly string[] Superseded = ["HandleTime", "Within", "ShortAbandon"];

    /// <summary>A user's own column of one of these names is never applied, so the result's must not replace it.</summary>
    private static readonly string[] Unapplied = [RowShrinkage.Column, .. RuleColumns.All];

    private static readonly ConcurrentDictionary<Type, HashSet<string>> Taken = new();

    /// <summary>The row's columns that still hold beside this result, whose own columns win a clash.</summary>
    public static IEnumerable<KeyValuePair<string, object?>> Beside(PipedRow row, object result)
    {
        // Teams take the place of a queue's own agents, so none of its earlier figures hold.
        ResultInputs changed = result is TeamRow ? ~ResultInputs.None : ResultInputs.Run;
        if (result is TrafficResult own && ResultColumns.HasFigures(row))
            changed |= ResultColumns.Changed(row, own);
        return Holding(row, changed, Taken.GetOrAdd(result.GetType(), ListNames));
    }

    /// <summary>The row's columns that hold after a change, but for those whose names are taken.</summary>
    public static IEnumerable<KeyValuePair<string, object?>> Holding(
        PipedRow row,
        ResultInputs changed,
        HashSet<string> taken
    )
    {
        string[] moved = Array.FindAll(Unapplied, name => row.Has(name) && taken.Contains(name) && !IsOurs(row, name));
        HashSet<string>? outdated = ResultColumns.OfTeamPlan(row);
        foreach (var cell in row.GivenCells)
        {
            if (outdated?.Contains(cell.Key) == true)
                continue;
            if (moved.Length > 0 && IsNewNameOf(moved, cell.Key))
                continue;
            if (moved.Length > 0 && Among(moved, cell.Key) is { } name)
                yield return new(UsersPrefix + name, cell.Value);
            else if (!taken.Contains(cell.Key) && ResultColumns.Holds(row, cell.Key, changed))
                yield return cell;
        }
    }

    private static string? Among(string[] names, string column) => Array.Find(names, name => CellText.Is(column, name));

    private static bool IsNewNameOf(string[] names, string column) =>
        Array.Exists(names, name => CellText.Is(column, UsersPrefix + name));

    private static bool IsOurs(PipedRow row, string column) =>
        column == RowShrinkage.Column ? RowShrinkage.IsOurs(row) : RuleColumns.AreOurs(row);

    private static HashSet<string> ListNames(Type result)
    {
        IEnumerable<string> own = result.GetProperties().Select(property => property.Name);
        return new([.. own, .. Superseded, .. Reserved], StringComparer.OrdinalIgnoreCase);
    }
}
