namespace MmnG;

/// <summary>What an outcome cell says. The first three are those of <see cref="Outcome"/>.</summary>
internal enum OutcomeMeaning : byte
{
    Served = Outcome.Served,
    Abandoned = Outcome.Abandoned,
    Diverted = Outcome.Diverted,
    Ignored,
    Unknown,
}
