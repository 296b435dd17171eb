namespace MmnG.Commands;

internal sealed class ShareAttribute : QuantityAttribute
{
    protected override double ReadOne(object? value) => Values.Share(value);
}
