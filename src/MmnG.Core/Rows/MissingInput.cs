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

    /// <summary>A sentence for a row that Import-Csv failed to split, and nothing for any other.</summary>
    public static string SingleColumnHint(PipedRow row)
    {
        // Import-Csv names an empty heading H1, H2 and so on, as it does after "sep=," or a title padded with commas.
        bool isSingle = row.Cells.Skip(1).All(cell => cell.Key is ['H', >= '0' and <= '9', ..]);
        if (!isSingle || row.Source is not null || row.Cells is not [{ Value: string }, ..])
            return "";
        return " The rows came as a single column, as they do from Import-Csv when a file has semicolons or tabs, "
            + "a title or a sep= line. Read the file with Import-MmnGInterval.";
    }
}
