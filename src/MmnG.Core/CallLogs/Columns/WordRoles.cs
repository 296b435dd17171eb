namespace MmnG;

/// <summary>
/// What the words of a name say of a column, in English, German, French, Spanish and Dutch. Every word must be known,
/// since one more can make it another thing: an "Estimated Wait" or a "Max Wait" is not the wait.
/// </summary>
internal static class WordRoles
{
    private static readonly Dictionary<string, Sense> Senses = [];

    static WordRoles()
    {
        Add(Sense.Filler, "call caller customer contact interaction acd inbound the of in is was by flag local utc");
        Add(Sense.Filler, "anruf der des im appel de du d l en la le llamada del el oproep van hh h mm ss");
        AddSubjects();
        AddKinds();
    }

    public static bool IsFiller(string word) => Senses.TryGetValue(word, out Sense sense) && sense == Sense.Filler;

    public static Role RoleOf(string name)
    {
        Sense senses = Sense.Filler;
        foreach (string word in NameWords.Of(name, Senses.ContainsKey))
            senses |= Senses.TryGetValue(word, out Sense sense) ? sense : Sense.Unknown;

        // A unit that would not be applied would turn minutes into seconds.
        if (senses.HasFlag(Sense.Unit) && double.IsNaN(ColumnVocabulary.UnitOf(name)))
            return Role.None;

        Sense subject = senses & ~Sense.Kinds;
        Sense kind = senses & Sense.Kinds;
        if (kind is Sense.Label or Sense.Filler && NamedThing(subject, kind) is not Role.None and var thing)
            return thing;
        if (kind.HasFlag(Sense.Label))
            return Role.None;

        // A "Total" alone may as well be money.
        if (senses == Sense.Total)
            return Role.None;

        bool isLength = (kind & (Sense.Length | Sense.Unit | Sense.Total)) != 0;
        bool isMoment = (kind & (Sense.Date | Sense.Clock)) != 0;
        Role moment = isLength ? Role.None : Moment(subject, kind);
        return moment == Role.None && !isMoment ? Duration(subject, isLength) : moment;
    }

    private static Role NamedThing(Sense subject, Sense kind) =>
        subject switch
        {
            // As in "file d'attente" and "cola de espera".
            Sense.Queue or (Sense.Queue | Sense.Wait) => Role.Queue,
            Sense.Agent => Role.Agent,
            Sense.Agent | Sense.Answer when kind == Sense.Label => Role.Agent,
            _ when kind == Sense.Label => Role.None,
            Sense.Answer or (Sense.Agent | Sense.Answer) => Role.Answered,
            Sense.Abandon or (Sense.Abandon | Sense.Queue) => Role.AbandonedFlag,
            Sense.Outcome or (Sense.Outcome | Sense.Queue) or (Sense.Outcome | Sense.Answer) => Role.Outcome,

            // Not the reason for an end or a disconnection, which says who hung up after the talk.
            Sense.Exit | Sense.Reason or (Sense.Exit | Sense.Reason | Sense.Queue) => Role.Outcome,
            _ => Role.None,
        };

    private static Role Moment(Sense subject, Sense kind) =>
        subject switch
        {
            Sense.Arrival or (Sense.Arrival | Sense.Queue) or (Sense.Start | Sense.Queue) => Role.Arrival,
            Sense.Start => Role.Start,
            Sense.Answer or (Sense.Answer | Sense.Agent) or (Sense.Start | Sense.Talk) => Role.Answer,
            Sense.End => Role.End,
            Sense.Transfer => Role.Transfer,
            Sense.Filler when kind == Sense.Date => Role.Date,
            Sense.Filler when kind != Sense.Filler => Role.Start,
            _ => Role.None,
        };

    private static Role Duration(Sense subject, bool isLength) =>
        subject switch
        {
            Sense.Wait or Sense.Queue or (Sense.Wait | Sense.Queue) => Role.Wait,
            Sense.Talk or (Sense.Talk | Sense.Agent) => Role.Talk,
            Sense.Handle or (Sense.Handle | Sense.Agent) => Role.Handle,
            Sense.Hold or (Sense.Hold | Sense.Agent) => Role.Hold,
            Sense.WrapUp or (Sense.WrapUp | Sense.Agent) => Role.WrapUp,
            Sense.Filler when isLength => Role.CallDuration,
            _ => Role.None,
        };

    private static void AddSubjects()
    {
        Add(Sense.Wait, "wait waiting waited warte warten attente espera wacht wachten");
        Add(Sense.Queue, "queue q skill warteschlange warteschleife wartefeld file cola wachtrij");
        Add(Sense.Agent, "agent operator employee rep representative advisor mitarbeiter bearbeiter");
        Add(Sense.Agent, "conseiller operateur agente operador asesor medewerker");
        Add(Sense.Arrival, "arrival arrived received entered entry enter enqueue enqueued queued offered");
        Add(Sense.Arrival, "ankunft eingang arrivee entree llegada entrada aankomst binnenkomst");
        Add(Sense.Start, "start started created begin beginn anfang debut inicio aanvang");
        Add(Sense.Answer, "answer answered connect connected pickup angenommen annahme beantwortet");
        Add(Sense.Answer, "repondu reponse decroche atendida contestada respuesta beantwoord opgenomen");
        Add(Sense.End, "end ended hangup disconnect disconnected finished ende fin einde eind");
        Add(Sense.Transfer, "transfer transferred xfer weiterleitung weitergeleitet transfert transfere");
        Add(Sense.Transfer, "transferencia transferida doorverbonden");
        Add(Sense.Abandon, "abandon abandoned aufgelegt abgebrochen abandonne abandonada abandono opgehangen");
        Add(Sense.Talk, "talk talking talked gesprach gespraech sprech conversation communication");
        Add(Sense.Talk, "conversacion gesprek spreek");
        Add(Sense.Handle, "handle handling bearbeitung traitement gestion atencion afhandel afhandeling");
        Add(Sense.Hold, "hold halte garde retencion");
        Add(Sense.WrapUp, "wrap wrapup acw nachbearbeitung nacharbeit nawerk");
        Add(Sense.Outcome, "outcome status result disposition ergebnis resultat statut etat resultado estado");
        Add(Sense.Outcome, "resultaat uitkomst");
        Add(Sense.Exit, "exit sortie salida");
        Add(Sense.Reason, "reason motif motivo");
        Add(Sense.Filler, "up actual");
    }

    private static void AddKinds()
    {
        Add(Sense.Date, "date datum fecha");
        Add(Sense.Clock, "timestamp stamp datetime at ts uhrzeit zeitpunkt zeitstempel heure horodatage hora tijdstip");
        Add(Sense.Time, "time zeit tijd");
        Add(Sense.Length, "duration length dauer duree temps duracion tiempo duur");
        Add(Sense.Total, "total totale gesamt");
        Add(Sense.Length, "s sec secs seconds sek sekunden secondes seg segundos seconden");
        Add(Sense.Unit, "ms msec msecs millis milliseconds millisekunden min mins minutes minuten");
        Add(Sense.Label, "name id number no nr num login code extension ext nummer nom numero nombre naam");
    }

    private static void Add(Sense sense, string words)
    {
        foreach (string word in words.Split(' '))
            Senses.Add(word, sense);
    }
}

/// <summary>What a word in a column's name stands for, in any language.</summary>
[Flags]
internal enum Sense
{
    /// <summary>A word that adds nothing, such as "call" or "of".</summary>
    Filler = 0,
    Unknown = 1 << 0,

    // What the column is about.
    Wait = 1 << 1,
    Queue = 1 << 2,
    Agent = 1 << 3,
    Arrival = 1 << 4,
    Start = 1 << 5,
    Answer = 1 << 6,
    End = 1 << 7,
    Abandon = 1 << 8,
    Talk = 1 << 9,
    Handle = 1 << 10,
    Hold = 1 << 11,
    WrapUp = 1 << 12,
    Outcome = 1 << 13,
    Exit = 1 << 14,
    Reason = 1 << 15,
    Transfer = 1 << 16,

    // What kind of value it has.
    Date = 1 << 17,
    Clock = 1 << 18,

    /// <summary>A time of day or a length of time.</summary>
    Time = 1 << 19,
    Length = 1 << 20,

    /// <summary>A unit other than the second.</summary>
    Unit = 1 << 21,
    Total = 1 << 22,
    Label = 1 << 23,

    Kinds = Date | Clock | Time | Length | Unit | Total | Label,
}
