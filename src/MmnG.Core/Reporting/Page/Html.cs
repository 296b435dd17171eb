using System.Net;

namespace MmnG;

/// <summary>
/// Markup. Whatever is put into it is escaped unless it is markup itself, so text from a log stays text.
/// </summary>
internal sealed class Html
{
    public static readonly Html Empty = new("");

    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    private bool IsEmpty => markup.Length == 0;

    public static Html Of(FormattableString template) => new(template.ToString(Escaping.Instance));

    /// <summary>For markup of our own making.</summary>
    public static Html Trusted(string markup) => new(markup);

    public static Html Join(IEnumerable<Html> parts) => new(string.Concat(parts));

    public static Html Paragraph(string text) => Of($"<p>{text}</p>");

    /// <summary>Empty if its body is.</summary>
    public static Html Section(string heading, Html body) =>
        body.IsEmpty ? Empty : Of($"<section><h2>{heading}</h2>\n{body}</section>\n");

    /// <summary>Empty if its body is.</summary>
    public static Html Subsection(string heading, Html body) =>
        body.IsEmpty ? Empty : Of($"<h3>{heading}</h3>\n{body}");

    public static Html List(IEnumerable<string> items)
    {
        Html listed = Join(items.Select(item => Of($"<li>{item}</li>\n")));
        return listed.IsEmpty ? Empty : Of($"<ul>{listed}</ul>");
    }

    /// <summary>The first cell of each row is its heading.</summary>
    public static Html Table<T>(
        string caption,
        IEnumerable<T> rows,
        (string Heading, Func<T, string> Cell)[] columns,
        int marked = -1
    )
    {
        Html head = Join(columns.Select(column => Of($"<th>{column.Heading}</th>")));
        Html body = Join(
            rows.Select((row, i) => TableRow([.. columns.Select(column => column.Cell(row))], i == marked))
        );
        return Of($"<figure><figcaption>{caption}</figcaption><table><tr>{head}</tr>\n{body}</table></figure>");
    }

    public static Html Grid(params Html[] figures) =>
        figures.Length == 0 ? Empty : Of($"<div class=\"grid\">{Join(figures)}</div>\n");

    /// <summary>For a table of many columns, which then scrolls sideways on a narrow screen.</summary>
    public Html Wide() => Of($"<div class=\"wide\">{this}</div>\n");

    /// <summary>For a table with a day in each row, whose names then stay on one line.</summary>
    public Html OfDays() => Of($"<div class=\"days\">{this}</div>\n");

    public override string ToString() => markup;

    private static Html TableRow(string[] cells, bool isMarked)
    {
        Html mark = isMarked ? Trusted(" class=\"marked\"") : Empty;
        Html values = Join(cells.Skip(1).Select(cell => Of($"<td>{cell}</td>")));
        return Of($"<tr{mark}><th>{cells[0]}</th>{values}</tr>\n");
    }

    private sealed class Escaping : IFormatProvider, ICustomFormatter
    {
        public static readonly Escaping Instance = new();

        public object GetFormat(Type? formatType) => this;

        public string Format(string? format, object? value, IFormatProvider? provider)
        {
            if (value is Html html)
                return html.markup;
            string? text = value is IFormattable formattable
                ? formattable.ToString(format, CultureInfo.InvariantCulture)
                : value?.ToString();
            return WebUtility.HtmlEncode(text ?? "");
        }
    }
}
