using System.Net;

namespace MmnG;

/// <summary>Markup. Whatever is put into it is escaped unless it is markup itself, so text from a log stays text.</summary>
internal sealed class Html
{
    public static readonly Html Empty = new("");

    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    public static Html Of(FormattableString template) => new(template.ToString(Escaping.Instance));

    /// <summary>For markup of our own making.</summary>
    public static Html Trusted(string markup) => new(markup);

    public static Html Join(IEnumerable<Html> parts) => new(string.Concat(parts));

    /// <summary>The first cell of each row is its heading.</summary>
    public static Html Table(string caption, string[] headings, IEnumerable<string[]> rows, int marked = -1) =>
        Of(
            $"""
            <figure><figcaption>{caption}</figcaption><table><tr>{Join(
                headings.Select(heading => Of($"<th>{heading}</th>"))
            )}</tr>
            {Join(
                rows.Select(
                    (row, i) =>
                        Of(
                            $"<tr{Trusted(i == marked ? " class=\"marked\"" : "")}><th>{row[0]}</th>{Join(row.Skip(1).Select(cell => Of($"<td>{cell}</td>")))}</tr>\n"
                        )
                )
            )}</table></figure>
            """
        );

    public static Html Grid(params Html[] figures) =>
        figures.Length == 0 ? Empty : Of($"<div class=\"grid\">{Join(figures)}</div>\n");

    public override string ToString() => markup;

    private sealed class Escaping : IFormatProvider, ICustomFormatter
    {
        public static readonly Escaping Instance = new();

        public object GetFormat(Type? formatType) => this;

        public string Format(string? format, object? value, IFormatProvider? provider) =>
            value is Html html
                ? html.markup
                : WebUtility.HtmlEncode(
                    (value as IFormattable)?.ToString(format, CultureInfo.InvariantCulture) ?? value?.ToString() ?? ""
                );
    }
}
