namespace MmnG.Commands;

/// <summary>Reads an argument strictly, before PowerShell's own conversion can misread it.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal abstract class StrictAttribute : ArgumentTransformationAttribute
{
    public sealed override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return Read(inputData);
        }
        catch (MmnGException error)
        {
            throw new ArgumentTransformationMetadataException(error.Message, error);
        }
    }

    protected abstract object? Read(object? value);
}

internal abstract class QuantityAttribute : StrictAttribute
{
    /// <summary>Whether the parameter is an array.</summary>
    public bool Many { get; set; }

    /// <summary>Whether $null means that the value is not given. It never does for a target, which would be dropped silently.</summary>
    public bool MayBeNull { get; set; }

    protected sealed override object? Read(object? value)
    {
        if (!Many)
            return MayBeNull && Values.IsBlank(value)
                ? null
                : ReadOne(Values.Unwrap(value) is IList { Count: 1 } list ? list[0] : value);
        List<double> values = [];
        foreach (object? item in Values.Items(value))
            values.Add(ReadOne(item));
        return values.Count > 0
            ? values.ToArray()
            : throw Problem.InvalidValue.Error($"The list is empty. Give at least one value.");
    }

    protected abstract double ReadOne(object? value);
}

internal sealed class DurationAttribute : QuantityAttribute
{
    public bool IsInterval { get; set; }

    protected override double ReadOne(object? value) => Values.Duration(value, isInterval: IsInterval);
}

internal sealed class ShareAttribute : QuantityAttribute
{
    protected override double ReadOne(object? value) => Values.Share(value);
}

internal sealed class NumberAttribute : QuantityAttribute
{
    protected override double ReadOne(object? value) => Values.Number(value);
}

internal sealed class WholeNumberAttribute : StrictAttribute
{
    protected override object Read(object? value) =>
        Values.Number(value) is <= int.MaxValue and double number && number == Math.Floor(number)
            ? (int)number
            : throw Problem.InvalidValue.Error(
                $"{Values.Show(value)} is not a whole number up to {int.MaxValue}. Give one such as 100."
            );
}

internal sealed class PatienceAttribute : StrictAttribute
{
    protected override object Read(object? value) => PatienceValues.Many(value);
}
