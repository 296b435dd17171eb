namespace MmnG;

internal enum Severity
{
    Error,
    Warning,
    Information,
}
