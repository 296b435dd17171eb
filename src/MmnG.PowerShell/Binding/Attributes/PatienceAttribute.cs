namespace MmnG.Commands;

internal sealed class PatienceAttribute : StrictAttribute
{
    protected override object Read(object? value) => PatienceValues.Many(value);
}
