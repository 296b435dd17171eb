namespace MmnG.Tests;

public class PatienceFamiliesTests
{
    [Fact]
    public void Every_family_has_a_line_in_the_registry() =>
        Assert.Empty(Enum.GetValues<PatienceFamily>().Except(PatienceFamilies.Registered));

    [Fact]
    public void A_family_without_a_line_gives_no_law()
    {
        var spec = new PatienceSpec((PatienceFamily)(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => PatienceFamilies.Build(spec));
    }
}
