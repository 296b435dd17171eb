namespace MmnG.Commands;

internal sealed class NumberAttribute : QuantityAttribute
{
    protected override double ReadOne(object? value) => Values.Number(value);
}
