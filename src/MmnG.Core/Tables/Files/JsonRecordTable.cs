using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace MmnG;

/// <summary>JSON records, in an array or one after another, as rows of the fields that a format names.</summary>
internal sealed class JsonRecordTable : Table
{
    private readonly FileText text;
    private readonly JsonRecordFormat format;
    private readonly string[][] paths;
    private readonly JsonTextReader json;
    private JObject record = [];
    private int line;
    private bool hasReadRecord;
    private bool inArray;
    private bool isCutOff;

    public JsonRecordTable(FileText text, JsonRecordFormat format)
    {
        this.text = text;
        this.format = format;
        paths = [.. format.Columns.Select(name => name.Split('.'))];
        json = new(text)
        {
            SupportMultipleContent = true,
            MaxDepth = Limits.JsonDepth,
            DateParseHandling = DateParseHandling.None,
        };
        Head = new($"'{text.Path}'", format.Columns, []);
    }

    public override TableHead Head { get; }

    public override string Description => $"{text.Description}, JSON";

    public override double ShareRead => text.ShareRead;

    public override int Count => paths.Length;

    public override string Place => Invariant($"{Head.Source}, line {line}");

    public override bool IsCutOff => isCutOff;

    public override Cell this[int column]
    {
        get
        {
            JToken? token = record;
            foreach (string name in paths[column])
                token = (token as JObject)?.GetValue(name, StringComparison.OrdinalIgnoreCase);
            return token is JValue value ? CellText.Of(value.Value) : token?.Type.ToString() ?? "";
        }
    }

    public override bool Next()
    {
        if (isCutOff)
            return false;

        text.MostConsumed = text.Consumed + Limits.LineLength;
        try
        {
            return ReadRecord();
        }
        catch (JsonReaderException error)
        {
            if (json.Depth >= Limits.JsonDepth || !IsUnfinishedLastLine(error))
                throw Unreadable(error);

            // The layout faults on this stand-in for want of a key, and the fault is reported as a line cut off.
            string plainField = format.Columns.First(name => name != format.KeyField && !name.Contains('.'));
            record = new() { [plainField] = "unfinished" };
            isCutOff = true;
            return true;
        }
    }

    public override void Dispose() => ((IDisposable)json).Dispose();

    private bool ReadRecord()
    {
        while (json.Read())
        {
            switch (json.TokenType)
            {
                case JsonToken.StartObject:
                    LoadRecord();
                    return true;
                case JsonToken.StartArray or JsonToken.EndArray:
                    inArray = json.TokenType == JsonToken.StartArray;
                    break;
                case JsonToken.Comment:
                    break;
                default:
                    throw new JsonReaderException(Invariant($"Line {json.LineNumber} has a value that is no record."));
            }
        }
        return inArray ? throw new JsonReaderException("Its list of records is never closed.") : false;
    }

    // Only the first record is asked what it is. A later one without the key is one bad row.
    private void LoadRecord()
    {
        line = json.LineNumber;
        record = JObject.Load(json);
        if (!hasReadRecord && record.GetValue(format.KeyField, StringComparison.OrdinalIgnoreCase) is null)
        {
            throw Problem.MissingColumn.Error(
                $"{Place}: this JSON has no {format.KeyField}, so it is not {format.RecordName}. "
                    + $"For other JSON, pipe in the rows from ConvertFrom-Json."
            );
        }
        hasReadRecord = true;
    }

    // A file of one record a line may still be growing. Any other JSON that ends early is damaged.
    private bool IsUnfinishedLastLine(JsonReaderException error)
    {
        bool isRecordPerLine = !inArray && hasReadRecord && json.LineNumber == line;
        bool ranOutOfText = error.Message.Contains("Unterminated") || error.Message.Contains("end");
        return isRecordPerLine && ranOutOfText && text.LastCharacter != '\n' && text.Read() < 0;
    }

    private MmnGException Unreadable(JsonReaderException error)
    {
        if (json.Depth >= Limits.JsonDepth)
        {
            return Problem.LimitExceeded.Error(
                $"{Head.Source} nests deeper than the limit of {Limits.JsonDepth} levels. "
                    + $"Check that each of its records is {format.RecordName}.",
                error
            );
        }
        return Problem.UnreadableFile.Error(
            $"{Head.Source} is not whole JSON: {error.Message} Export the records again.",
            error
        );
    }
}
