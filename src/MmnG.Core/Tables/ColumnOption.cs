namespace MmnG;

/// <summary>An option by which the user has named columns. It must take effect, or be refused.</summary>
/// <param name="Name">The parameter, without its dash.</param>
/// <param name="Columns">The names that were given.</param>
internal sealed record ColumnOption(string Name, string[] Columns)
{
    /// <summary>Those of the options that have a name or a list of names.</summary>
    public static ColumnOption[] Given(params (string Name, object? Value)[] options) =>
        [
            .. options
                .Where(option => option.Value is not null)
                .Select(option => new ColumnOption(option.Name, option.Value as string[] ?? [(string)option.Value!])),
        ];

    public MmnGException WithoutEffect(TableHead head, string reason) =>
        Problem.ConflictingValues.Error(
            $"-{Name} would have no effect on {head.Source}, since {reason}. Leave -{Name} out."
        );
}
