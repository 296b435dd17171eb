namespace MmnG.Commands;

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
}
