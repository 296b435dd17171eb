using System.Collections;

namespace MmnG.Commands;

/// <summary>Reads -Team, which is declared as object[]: rows of any kind, or a hashtable of teams and their queues.</summary>
internal static class TeamArgument
{
    public static TeamTable Read(object? argument, Action<RunWarning> warn)
    {
        var binder = new TeamBinder(warn);
        var cells = new RowCells();
        long number = 0;
        foreach (object item in PlainValues.Items(argument).OfType<object>())
        {
            if (PlainValues.Unwrap(item) is string or FileInfo)
            {
                throw Problem.InvalidValue.Error(
                    $"-Team is {Wording.Quote($"{item}")}, which is not a table of teams. "
                        + $"For a file, give -Team (Import-Csv teams.csv)."
                );
            }

            if (PlainValues.Unwrap(item) is IDictionary table && !IsRow(table))
                AddShortForm(binder, table);
            else
                binder.Add(cells.Row(PSObject.AsPSObject(item), ++number, warn));
        }
        return binder.Finish();
    }

    private static bool IsRow(IDictionary table) =>
        table.Keys.Cast<object>().Any(key => CellText.Is(CellText.Of(key), ColumnNames.Queue));

    private static void AddShortForm(TeamBinder binder, IDictionary table)
    {
        IEnumerable<object> names = table.Keys.Cast<object>();

        // A hashtable's order differs between runs, and one seed must give one result.
        if (table is Hashtable)
            names = names.OrderBy(name => CellText.Of(name), StringComparer.OrdinalIgnoreCase);
        foreach (object name in names)
            binder.Add(CellText.Of(name), PlainValues.Of(table[name]));
    }
}
