namespace MmnG.Tests;

public class CellTextTests
{
    private const string Letters = "aĀb文cdefghijklmnopq";

    [Fact]
    public void Texts_of_any_length_differ_if_any_one_character_does()
    {
        for (int length = 0; length <= Letters.Length; length++)
        {
            string word = Letters[..length];
            Assert.True(CellText.IsExactly(word.ToCharArray(), word));
            Assert.False(CellText.IsExactly(word + "a", word));
            for (int place = 0; place < length; place++)
            {
                char[] changed = word.ToCharArray();
                changed[place] ^= '\u0100';
                Assert.False(CellText.IsExactly(changed, word));
            }
        }
    }

    [Fact]
    public void Held_cells_of_any_length_come_back_whole()
    {
        string[] texts = [.. Enumerable.Range(0, 5000).Select(i => Letters[(i % Letters.Length + 1)..])];
        var cells = new HeldCells();

        foreach (string text in texts)
            cells.Add(text);

        Assert.Equal(texts, Enumerable.Range(0, cells.Count).Select(number => cells[number].ToString()));
    }
}
