namespace MmnG.Commands;

[Cmdlet(VerbsCommon.New, "MmnGShiftSchedule")]
[OutputType(typeof(Shift))]
public sealed class NewShiftScheduleCommand : MmnGCommand
{
    private ShiftRules? rules;
    private NeedBinder? binder;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter, Duration(Many = true)]
    public double[]? ShiftLength { get; set; }

    [Parameter, Number(Many = true)]
    public double[]? ShiftCost { get; set; }

    [Parameter, Duration(IsInterval = true)]
    public double? StartEvery { get; set; }

    [Parameter, TimesOfDay]
    public TimeSpan[]? StartTime { get; set; }

    [Parameter, Duration(IsInterval = true)]
    public double? Interval { get; set; }

    [Parameter]
    public SwitchParameter AsInterval { get; set; }

    private protected override void Begin()
    {
        rules = GivenRules();
        binder = new(Interval, Warn);
    }

    internal ShiftRules GivenRules()
    {
        // A mandatory parameter would make an unattended job wait at a prompt.
        if (ShiftLength is null)
            throw Problem.MissingValue.Error($"The length of a shift is missing. Give -ShiftLength, such as 8h, 4h.");
        return new(ShiftLength, ShiftCost, StartEvery, StartTime);
    }

    // A schedule that left a row out would leave its callers alone, so a bad row ends it.
    private protected override void Process() => TakeEveryRow(InputObject, binder!.Add);

    private protected override void End()
    {
        List<Need> needs = binder!.Needs();
        var schedule = new ShiftSchedule(needs, rules!, this);
        if (AsInterval)
            WriteCover(binder.Rows, needs, schedule.Cover);
        else
            WriteShifts(schedule.Shifts, areOfTeams: needs.TrueForAll(need => need.IsOfTeam));
    }

    private void WriteShifts(IEnumerable<Shift> shifts, bool areOfTeams)
    {
        foreach (Shift shift in shifts)
        {
            var shown = PSObject.AsPSObject(shift);
            if (areOfTeams)
                shown.TypeNames.Insert(0, "MmnG.Shift#Team");
            WriteObject(shown);
        }
    }

    private void WriteCover(List<PipedRow> rows, List<Need> needs, long[] cover)
    {
        double[] shrinkage = RowShrinkage.Of(rows);
        for (int i = 0; i < rows.Count; i++)
        {
            var covered = new PSObject();
            covered.TypeNames.Insert(0, CoveredRow.TypeName);
            WriteObject(covered.With(CoveredRow.Of(rows[i], needs[i], cover[i], shrinkage[i])));
        }
    }
}
