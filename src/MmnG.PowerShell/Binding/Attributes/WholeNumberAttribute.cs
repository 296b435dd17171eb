namespace MmnG.Commands;

internal sealed class WholeNumberAttribute : StrictAttribute
{
    protected override object Read(object? value)
    {
        double number = Values.Number(value);
        if (number > int.MaxValue || number != Math.Floor(number))
        {
            throw Problem.InvalidValue.Error(
                $"{Values.Show(value)} is not a whole number up to {int.MaxValue}. Give one such as 100."
            );
        }

        return (int)number;
    }
}
