namespace MmnG;

/// <summary>The error for a value that neither the command line nor the piped row gives.</summary>
internal static class MissingInput
{
    public static MmnGException Error(PipedRow? row, string what, string parameter)
    {
        if (row is null)
            return Problem.MissingValue.Error($"The {what} is missing. Give {parameter}.");
        return Problem.MissingValue.Error(
            $"the {what} is missing or blank. Give {parameter}, or a column of that name; the row has {row.Columns}."
        );
    }

    /// <summary>The error for columns that are not there at all. Each of them comes with its cure.</summary>
    public static MmnGException Columns(Problem problem, PipedRow row, IEnumerable<string> lacking) =>
        problem.Error(
            $"The table has no column for {string.Join(", nor for ", lacking)}. It has {row.Columns}."
                + $"{SingleColumnHint(row)}"
        );

    /// <summary>A sentence for a row that Import-Csv could not make usable, and nothing for any other.</summary>
    public static string SingleColumnHint(PipedRow row)
    {
        if (row.Source is null && row.Cells is [{ Key: [.., ':'] }, ..])
            return " The first line is a title, which Import-Csv takes for the header. Read the file with Import-MmnGInterval.";
        if (row.Shape.Named(IntervalRole.SummedHandleTime) is [var sum] && !row.Shape.HasHandleTime)
            return $" {Wording.Quote(sum)} may be a sum, which Import-MmnGInterval divides by the calls.";

        // Headings are empty after "sep=," or a title padded with commas.
        bool isSingle = row.Cells.Skip(1).All(cell => ColumnNames.IsUnnamed(cell.Key));
        if (!isSingle || row.Source is not null || row.Cells is not [{ Value: string }, ..])
            return "";
        return " The rows came as a single column, as they do from Import-Csv when a file has semicolons or tabs, "
            + "a title or a sep= line. Read the file with Import-MmnGInterval.";
    }
}
