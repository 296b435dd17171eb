namespace MmnG.Commands;

/// <summary>Reads an argument strictly, before PowerShell's own conversion can misread it.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal abstract class StrictAttribute : ArgumentTransformationAttribute
{
    public sealed override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return Read(PlainValues.Of(inputData));
        }
        catch (MmnGException error)
        {
            throw new ArgumentTransformationMetadataException(error.Message, error);
        }
    }

    protected abstract object? Read(object? value);
}
