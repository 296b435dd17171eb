using System.Text;

namespace MmnG.Commands;

internal sealed class EncodingAttribute : StrictAttribute
{
    protected override object? Read(object? value) =>
        Values.Unwrap(value) as Encoding ?? TextEncodings.Named(value?.ToString() ?? "");
}
