using CsCheck;

namespace MmnG.Tests;

internal static class Expect
{
    public static void Near(
        double expected,
        double? actual,
        double relative = 1e-9,
        double absolute = 1e-30,
        string what = "value"
    ) =>
        Assert.True(
            actual is { } value && Math.Abs(value - expected) <= relative * Math.Abs(expected) + absolute,
            $"{what}: expected {expected:R}, got {actual:R}"
        );

    /// <summary>Checks each item, and fails if there is none, where Assert.All would pass.</summary>
    public static void All<T>(IEnumerable<T> items, Action<T> check) => All(items, (item, _) => check(item));

    public static void All<T>(IEnumerable<T> items, Action<T, int> check)
    {
        List<T> listed = [.. items];
        Assert.NotEmpty(listed);
        Assert.All(listed, check);
    }

    public static MmnGException Refusal(Problem problem, Action action, params string[] mentions)
    {
        var error = Assert.Throws<MmnGException>(action);
        Assert.True(problem == error.Problem, $"expected {problem}, got {error.Problem}: {error.Message}");
        Assert.All(mentions, mention => Assert.Contains(mention, error.Message));
        return error;
    }

    /// <summary>
    /// Checks a property on the same cases in every run. CsCheck's own Sample fixes only its first case by a seed.
    /// </summary>
    public static void ForAll<T>(this Gen<T> cases, int count, Action<T> property)
    {
        var random = new PCG(1, 20050101);
        for (int i = 0; i < count; i++)
        {
            T value = cases.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"Case {i} fails: {value}", error);
            }
        }
    }
}
