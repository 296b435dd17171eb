namespace MmnG;

/// <summary>G(x) ≈ Coefficient · (x − Delay)^Power, just past the delay.</summary>
internal sealed record LeadingTerm(double Coefficient, double Power, double Delay = 0);
