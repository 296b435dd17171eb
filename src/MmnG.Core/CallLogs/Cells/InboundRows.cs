namespace MmnG;

/// <summary>
/// Tells the rows that are not inbound voice. A column counts only if it has inbound voice too: a log of chats alone
/// is staffed as it is, and a "Type" that has "Email" among its topics is no channel.
/// </summary>
internal sealed class InboundRows(CellReader cells, LabelColumns labels, LogTraits traits) : TraitAmbiguity
{
    private const int MostRemembered = 1000;

    private readonly TrafficColumn[] columns =
    [
        .. labels.Traffic.Select(column => new TrafficColumn(cells.Head.Names[column], column, labels, traits)),
    ];

    protected override bool IsShown => Array.TrueForAll(columns, column => column.HasInboundVoice);

    public override void Observe(Row row)
    {
        foreach (TrafficColumn column in columns)
            Learn(row, column, column[row].Traffic);
    }

    /// <summary>The evidence against a row, or null if it is kept or must wait for more rows.</summary>
    [MethodImpl(Compilation.Hot)]
    public Func<string>? Objection(Row row)
    {
        foreach (TrafficColumn column in columns)
        {
            Value value = column[row];
            if (!value.IsOther)
            {
                Learn(row, column, value.Traffic);
            }
            else if (column.HasInboundVoice)
            {
                return value.Evidence;
            }
            else if (!IsSettled)
            {
                cells.WaitFor(this);
                return null;
            }
        }
        return null;
    }

    /// <summary>For a look ahead, which must record no fault.</summary>
    public bool IsLeftOut(Row row) => columns.Any(column => column[row].IsOther && column.HasInboundVoice);

    [MethodImpl(Compilation.Inline)]
    private void Learn(Row row, TrafficColumn column, TrafficKind traffic)
    {
        if (traffic is not (TrafficKind.Inbound or TrafficKind.Voice) || column.HasInboundVoice)
            return;

        // Outbound voice beside inbound chats must not drive the chats out.
        if (traffic == TrafficKind.Inbound || !HasOtherDirection(row))
            column.NoteInboundVoice();
    }

    private bool HasOtherDirection(Row row)
    {
        foreach (TrafficColumn column in columns)
        {
            if (column[row].Traffic == TrafficKind.OtherDirection)
                return true;
        }
        return false;
    }

    private sealed record Value(TrafficKind Traffic, Func<string> Evidence)
    {
        public bool IsOther => Traffic is TrafficKind.OtherDirection or TrafficKind.OtherChannel;
    }

    private sealed class TrafficColumn
    {
        private readonly int column;
        private readonly string key;
        private readonly LogTraits traits;
        private readonly CellMap<Value> values;
        private bool hasInboundVoice;

        public TrafficColumn(string name, int column, LabelColumns labels, LogTraits traits)
        {
            this.column = column;
            this.traits = traits;
            key = CellText.Key(name);
            values = new(ValueOf, MostRemembered);

            Value ValueOf(string text)
            {
                TrafficKind traffic = TrafficWords.Of(text, labels.IsDirection(column));

                // The user has said that this is the direction, so its other values are the inbound ones.
                if (traffic == TrafficKind.Unknown && column == labels.NamedDirection && !CellText.Is(text, name))
                    traffic = TrafficKind.Inbound;
                return new(traffic, () => $"{Wording.Quote(name)} is {Wording.Quote(text)}");
            }
        }

        public bool HasInboundVoice
        {
            [MethodImpl(Compilation.Inline)]
            get => hasInboundVoice || (hasInboundVoice = traits.ColumnsWithInboundVoice.Contains(key));
        }

        public Value this[Row row] => values[row[column]];

        public void NoteInboundVoice() => traits.ColumnsWithInboundVoice.Add(key);
    }
}
