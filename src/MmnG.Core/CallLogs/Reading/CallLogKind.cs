namespace MmnG;

/// <summary>
/// Tells the table reader what call logs look like, and gives each table to the vendor that knows it.
/// </summary>
internal sealed class CallLogKind : IPooledKind, IStrayQuoteShape
{
    // A title such as "Start date, End date, Queue" has such words too, so they never make a header sure.
    private const int MostKnownByWords = 2;

    private readonly LogOptions options;
    private readonly Vendor[] vendors;
    private readonly Vendor? chosen;

    public CallLogKind(ReadContext context)
    {
        options = context.Options;
        vendors = VendorRegistry.Create(context);
        if (options.Format is { } name)
            chosen = VendorNamed(name);
    }

    public JsonRecordFormat? JsonFormat => FirstAnswer(Candidates, vendor => vendor.JsonFormat);

    private Vendor[] Candidates => chosen is null ? vendors : [chosen];

    public int CountKnownColumns(string[] cells)
    {
        string[] keys = [.. cells.Select(CellText.Key)];
        int byUsualNames = CountRoles(cells, ColumnVocabulary.RoleOf);
        int byWords = Math.Min(CountRoles(cells, RoleOf), MostKnownByWords);
        int namedByUser = options.NamedColumns().Count(name => keys.Contains(CellText.Key(name)));
        return Math.Max(byUsualNames, byWords) + namedByUser;
    }

    public bool IsKnownColumn(string name) => RoleOf(name) != Role.None;

    public bool IsToldByValues(string name) =>
        ColumnVocabulary.RoleOf(name) switch
        {
            Role.None => WordRoles.RoleOf(name) is not (Role.None or Role.Queue or Role.Agent),
            Role.Answered or Role.Answer or Role.End or Role.Transfer or Role.Outcome or Role.HangUpWait => true,
            Role.Arrival or Role.Start or Role.Date => true,
            _ => false,
        };

    public HeaderlessFormat? HeaderlessFormatOf(string line) =>
        FirstAnswer(Candidates, vendor => vendor.HeaderlessFormatOf(line));

    public bool HasStrayQuotes(string[] names) => vendors.Any(vendor => vendor.HasStrayQuotes(names));

    // Under any -Format, so that the nested fields can be named as columns.
    public string[]? NestedColumnsOf(string[] properties) =>
        FirstAnswer(vendors, vendor => vendor.NestedColumnsOf(properties));

    public IRowReader CreateReader(TableHead head)
    {
        if (head.Names.Length > Limits.Columns)
        {
            throw Problem.LimitExceeded.Error(
                $"There are more than {Limits.Columns:N0} columns in {head.Source}, the limit. "
                    + $"Export only the columns of the calls."
            );
        }

        Vendor vendor = chosen ?? vendors.First(candidate => candidate.Fits(head));
        Layout layout = vendor.CreateLayout(head);
        RefuseUnusedOptions(head, layout);
        return layout;
    }

    public void Flush()
    {
        foreach (Vendor vendor in vendors)
            vendor.Flush();
    }

    private Vendor VendorNamed(string name) =>
        Array.Find(vendors, vendor => vendor.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw Problem.InvalidValue.Error(
            $"Format is {Wording.Quote(name)}. Give one of {Wording.List(vendors.Select(vendor => vendor.Name))}."
        );

    private static Role RoleOf(string name) =>
        ColumnVocabulary.RoleOf(name) is not Role.None and var usual ? usual : WordRoles.RoleOf(name);

    private static int CountRoles(string[] names, Func<string, Role> roleOf) =>
        names.Select(roleOf).Where(role => role != Role.None).Distinct().Count();

    private static T? FirstAnswer<T>(Vendor[] asked, Func<Vendor, T?> ask)
        where T : class => asked.Select(ask).FirstOrDefault(answer => answer is not null);

    // A named column must exist even for a cmdlet that does not read its field.
    private void RefuseUnusedOptions(TableHead head, Layout layout)
    {
        foreach (ColumnOption option in options.ColumnOptions())
        {
            if (layout.WhyUnused(option) is { } reason)
                throw option.WithoutEffect(head, reason);
            new ColumnFinder(head).Require(option);
        }
    }
}
