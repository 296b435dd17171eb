using System.Text.Json;

namespace MmnG.Tests;

public class ReferenceTests
{
    private static readonly Dictionary<string, JsonElement[]> Files = new[]
    {
        "exact.json",
        "exact-harsh.json",
    }.ToDictionary(
        name => name,
        name => JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(TestData.File(name)))
    );

    public static TheoryData<string, int> Cases()
    {
        TheoryData<string, int> cases = [];
        foreach (var (file, index) in Files.SelectMany(file => file.Value.Select((_, index) => (file.Key, index))))
            cases.Add(file, index);
        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Exact_measures_agree_with_40_digit_integration(string file, int index)
    {
        JsonElement given = Files[file][index],
            law = given.GetProperty("Patience");
        double Number(string name) => given.GetProperty(name).GetDouble();
        var traffic = new Traffic(PatienceOf(law))
        {
            ArrivalRate = Number("CallsPerHour") / 3600,
            HandleTime = Number("HandleTime"),
            Thresholds = new(Number("Within"), Number("ShortAbandon")),
        };

        Compare(given.GetProperty("Expected"), new Performance(traffic, Number("Agents")));
        if (given.TryGetProperty("ExpectedAt", out JsonElement expectedAt))
            Compare(expectedAt, WaitDistributionPoint.At(traffic, Number("Agents"), Number("At")));
    }

    internal static Patience PatienceOf(JsonElement law)
    {
        var spec = new PatienceSpec(Enum.Parse<PatienceFamily>(law.GetProperty("Distribution").GetString()));
        foreach (JsonProperty parameter in law.EnumerateObject().Where(parameter => parameter.Name != "Distribution"))
        {
            spec.With(
                parameter.Name,
                parameter.Value.ValueKind == JsonValueKind.Array
                    ? parameter.Value.Deserialize<double[]>()
                    : [parameter.Value.GetDouble()]
            );
        }
        return new ParametricPatience(spec);
    }

    private static void Compare(JsonElement expected, TrafficResult result)
    {
        foreach (JsonProperty measure in expected.EnumerateObject())
        {
            Expect.Near(
                measure.Value.GetDouble(),
                (double?)result.GetType().GetProperty(measure.Name).GetValue(result),
                what: $"{result.Patience} {measure.Name}"
            );
        }
    }
}
