namespace MmnG.Commands;

internal abstract class QuantityAttribute : StrictAttribute
{
    /// <summary>Whether the parameter is an array.</summary>
    public bool Many { get; set; }

    /// <summary>Whether $null means not given. It never does for a target, which would be dropped silently.</summary>
    public bool MayBeNull { get; set; }

    protected sealed override object? Read(object? value)
    {
        if (Many)
            return ReadMany(value);
        if (MayBeNull && Values.IsBlank(value))
            return null;
        object? single = Values.Unwrap(value) is IList { Count: 1 } list ? list[0] : value;
        return ReadOne(single);
    }

    protected abstract double ReadOne(object? value);

    private double[] ReadMany(object? value)
    {
        List<double> values = [];
        foreach (object? item in Values.Items(value))
            values.Add(ReadOne(item));
        if (values.Count == 0)
            throw Problem.InvalidValue.Error($"The list is empty. Give at least one value.");
        return [.. values];
    }
}

internal sealed class DurationAttribute : QuantityAttribute
{
    public bool IsInterval { get; set; }

    protected override double ReadOne(object? value) => Values.Duration(value, isInterval: IsInterval);
}

internal sealed class NumberAttribute : QuantityAttribute
{
    protected override double ReadOne(object? value) => Values.Number(value);
}

internal sealed class ShareAttribute : QuantityAttribute
{
    protected override double ReadOne(object? value) => Values.Share(value);
}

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
