namespace MmnG.Tests;

internal static class TestData
{
    public static string BankFolder =>
        Environment.GetEnvironmentVariable("MMNG_BANK_LOGS") is { Length: > 0 } folder ? folder : null;

    public static string File(string name) => Path.Combine(AppContext.BaseDirectory, "data", name);

    public static string Bank(int month) => Path.Combine(BankFolder, $"1999-0{month}.txt");
}

/// <summary>A test on the Anonymous Bank logs, which are not in the repository.</summary>
public sealed class BankFactAttribute : FactAttribute
{
    public BankFactAttribute() =>
        Skip = TestData.BankFolder is null ? "Set MMNG_BANK_LOGS to the folder of the Anonymous Bank logs." : null;
}
