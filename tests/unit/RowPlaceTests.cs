using System.Globalization;
using System.Text;

namespace MmnG.Tests;

public class RowPlaceTests : Logs
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Every_row_of_a_long_table_knows_its_line(string lineEnd)
    {
        var text = new StringBuilder("Start,Calls,Note" + lineEnd);
        List<int> lines = [];
        int line = 2;
        for (int row = 0; row < 5000; row++)
        {
            bool hasTwoLines = row % 7 == 0;
            bool hasEmptyLineBelow = row % 11 == 0;
            DateTime start = new DateTime(2026, 1, 1).AddMinutes(15 * row);
            string note = hasTwoLines ? $"\"a{lineEnd}b\"" : "a";
            text.Append(CultureInfo.InvariantCulture, $"{start:s},5,{note}{lineEnd}");
            text.Append(hasEmptyLineBelow ? lineEnd : "");
            lines.Add(line);
            line += 1 + (hasTwoLines ? 1 : 0) + (hasEmptyLineBelow ? 1 : 0);
        }
        string path = Save(text.ToString());
        var reader = new IntervalTableReader(new(), Heard);

        reader.Read([path]);

        Assert.Equal(lines.Select(number => $"'{path}', line {number}"), reader.Finish().Select(row => row.Place));
    }
}
