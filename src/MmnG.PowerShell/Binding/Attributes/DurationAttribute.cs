namespace MmnG.Commands;

internal sealed class DurationAttribute : QuantityAttribute
{
    public bool IsInterval { get; set; }

    protected override double ReadOne(object? value) => Values.Duration(value, isInterval: IsInterval);
}
