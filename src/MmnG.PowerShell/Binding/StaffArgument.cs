namespace MmnG.Commands;

/// <summary>Reads -Staff, which is declared as object[]: rows of any kind, or the paths of files.</summary>
internal static class StaffArgument
{
    public static StaffTable Read(
        object? argument,
        SessionState session,
        IRunObserver observer,
        Action<RunWarning> warn
    )
    {
        // A mandatory parameter would make an unattended job wait at a prompt.
        if (argument is null)
        {
            throw Problem.MissingValue.Error(
                $"The staff is missing. Give -Staff a file, or rows such as @{{ People = 20; Days = 5; Hours = 8; BreakMinutes = 30 }}."
            );
        }

        var binder = new StaffBinder(warn);
        var cells = new RowCells();
        long number = 0;
        foreach (object item in PlainValues.Items(argument).SelectMany(PlainValues.Items).OfType<object>())
        {
            object? plain = PlainValues.Unwrap(item);
            if (plain is string or FileInfo)
            {
                string path = (plain as FileInfo)?.FullName ?? (string)plain;
                Paths.Existing(session, [path], null).ForEach(file => binder.AddFile(file, observer));
            }
            else
            {
                number++;
                binder.Add(cells.Row(PSObject.AsPSObject(item), number, warn), number);
            }
        }
        return binder.Finish();
    }
}
