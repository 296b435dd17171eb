using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace MmnG;

/// <summary>Amazon Connect contact records, in a JSON array or one after another, as rows of the fields that its layout reads.</summary>
internal sealed class ContactRecordTable : Table
{
    private static readonly string[][] Paths = [.. AmazonConnectLayout.Columns.Select(name => name.Split('.'))];

    private readonly LogText text;
    private readonly JsonTextReader json;
    private JObject record = [];
    private int line;
    private bool inArray;
    private bool isCutOff;

    public ContactRecordTable(LogText text)
    {
        this.text = text;
        json = new(text)
        {
            SupportMultipleContent = true,
            MaxDepth = Limits.JsonDepth,
            DateParseHandling = DateParseHandling.None,
        };
        Head = new($"'{text.Path}'", AmazonConnectLayout.Columns, []);
    }

    public override TableHead Head { get; }

    public override string Description => $"{text.Description}, JSON";

    public override double ShareRead => text.ShareRead;

    public override int Count => Paths.Length;

    public override string Place => Invariant($"{Head.Source}, line {line}");

    public override bool IsCutOff => isCutOff;

    public override Cell this[int column]
    {
        get
        {
            JToken? token = record;
            foreach (string name in Paths[column])
                token = (token as JObject)?.GetValue(name, StringComparison.OrdinalIgnoreCase);
            return token is JValue value ? CellText.Of(value.Value) : token?.Type.ToString() ?? "";
        }
    }

    public override bool Next()
    {
        text.MostConsumed = text.Consumed + Limits.LineLength;
        int previousLine = line;
        try
        {
            while (!isCutOff && json.Read())
            {
                if (json.TokenType == JsonToken.StartObject)
                {
                    line = json.LineNumber;
                    record = JObject.Load(json);
                    return
                        record.GetValue("ContactId", StringComparison.OrdinalIgnoreCase) is not null || previousLine > 0
                        ? true
                        : throw Problem.MissingColumn.Error(
                            $"{Place}: this JSON has no ContactId, so it is not an Amazon Connect contact record. For other JSON, pipe in the rows from ConvertFrom-Json."
                        );
                }
                if (json.TokenType is not (JsonToken.StartArray or JsonToken.EndArray or JsonToken.Comment))
                    throw new JsonReaderException(Invariant($"Line {json.LineNumber} has a value that is no record."));
                inArray = json.TokenType == JsonToken.Comment ? inArray : json.TokenType == JsonToken.StartArray;
            }
            return inArray ? throw new JsonReaderException("Its list of records is never closed.") : false;
        }
        catch (JsonReaderException error)
        {
            if (json.Depth >= Limits.JsonDepth)
                throw Problem.LimitExceeded.Error(
                    $"{Head.Source} nests deeper than the limit of {Limits.JsonDepth} levels. Check that it holds contact records.",
                    error
                );
            if (
                inArray
                || previousLine == 0
                || json.LineNumber != line
                || text.LastCharacter == '\n'
                || text.Read() >= 0
                || !error.Message.Contains("Unterminated") && !error.Message.Contains("end")
            )
                throw Problem.UnreadableFile.Error(
                    $"{Head.Source} is not whole JSON: {error.Message} Export the records again.",
                    error
                );
            (record, isCutOff) = (new() { ["Channel"] = "VOICE" }, true);
            return true;
        }
    }

    public override void Dispose() => ((IDisposable)json).Dispose();
}
