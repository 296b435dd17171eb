namespace MmnG;

/// <summary>
/// Calls in as few bytes as keep them exactly: a byte of flags, then each number in as many bytes as it needs.
/// </summary>
/// <param name="origin">An instant at or before every call's: by less than a day or, with labels, a month.</param>
/// <param name="names">Shared by all the calls of a read.</param>
/// <param name="keepsLabels">Whether the texts of id and caller, and the place in the read, are kept too.</param>
internal sealed class PackedCalls(long origin, NameTable names, bool keepsLabels)
{
    private const int OutcomeBits = 3;
    private const int HasId = 1 << 2;
    private const int HasCaller = 1 << 3;

    // The file and the offset seldom change, so they are written only when they do.
    private const int HasNewContext = 1 << 4;
    private const int InSeconds = 1 << 5;
    private const int InMilliseconds = 1 << 6;

    private const int MostBytesWithoutText = 96;

    private readonly ByteChunks bytes = new();
    private readonly NameTable names = names;
    private readonly bool keepsLabels = keepsLabels;
    private int source = -1;
    private short offset;

    public long Origin => origin;

    public long Bytes => bytes.Allocated;

    public HashSet<int> Sources { get; } = [];

    [MethodImpl(Compilation.Hot)]
    public void Add(in LoggedCall call)
    {
        int textLength = keepsLabels ? (call.CallId?.Length ?? 0) + (call.Caller?.Length ?? 0) : 0;
        ByteWriter writer = bytes.Reserve(MostBytesWithoutText + ByteWriter.MostBytesPerChar * textLength);
        long sinceOrigin = call.Instant - origin;
        int flags = FlagsOf(call, sinceOrigin);
        writer.WriteFixed((ulong)flags, 1);
        if ((flags & HasNewContext) != 0)
            WriteContext(ref writer, call);

        writer.WriteFixed((ulong)Packed(sinceOrigin, flags), ArrivalBytes(flags));
        writer.Write(Packed(call.Wait, flags));
        writer.Write(Packed(call.HandleTime, flags));
        writer.Write(names.NumberOf(call.Queue));
        writer.Write(names.NumberOf(call.Agent));
        if (call.IdKey != 0)
            writer.WriteFixed(call.IdKey, CallKeys.IdBytes);
        if (call.CallerKey != 0)
            writer.WriteFixed(call.CallerKey, CallKeys.CallerBytes);
        if (keepsLabels)
        {
            writer.Write(call.Sequence);
            writer.Write(call.CallId);
            writer.Write(call.Caller);
        }
        bytes.Commit(writer);
    }

    // 0 stands for no time. The divisors are constants, which the compiler turns into multiplications.
    [MethodImpl(Compilation.Inline)]
    private static long Packed(long ticks, int flags)
    {
        if (ticks == LoggedCall.None)
            return 0;
        if ((flags & InSeconds) != 0)
            return ticks / TimeSpan.TicksPerSecond + 1;
        return ((flags & InMilliseconds) != 0 ? ticks / TimeSpan.TicksPerMillisecond : ticks) + 1;
    }

    [MethodImpl(Compilation.Inline)]
    private static long UnitOf(int flags)
    {
        if ((flags & InSeconds) != 0)
            return TimeSpan.TicksPerSecond;
        return (flags & InMilliseconds) != 0 ? TimeSpan.TicksPerMillisecond : 1;
    }

    [MethodImpl(Compilation.Inline)]
    private static bool AreWhole(long unit, long sinceOrigin, in LoggedCall call) =>
        (sinceOrigin % unit | Math.Max(0, call.Wait) % unit | Math.Max(0, call.HandleTime) % unit) == 0;

    // A day's seconds fit three bytes, its milliseconds four and its ticks five. Calls with labels may span more days.
    [MethodImpl(Compilation.Inline)]
    private int ArrivalBytes(int flags)
    {
        int beyondOneDay = keepsLabels ? 1 : 0;
        if ((flags & InSeconds) != 0)
            return 3 + beyondOneDay;
        return ((flags & InMilliseconds) != 0 ? 4 : 5) + beyondOneDay;
    }

    [MethodImpl(Compilation.Inline)]
    private int FlagsOf(in LoggedCall call, long sinceOrigin)
    {
        int flags = (int)call.Outcome;
        flags |= call.IdKey != 0 ? HasId : 0;
        flags |= call.CallerKey != 0 ? HasCaller : 0;
        flags |= call.Source != source || call.Offset != offset ? HasNewContext : 0;
        if (AreWhole(TimeSpan.TicksPerSecond, sinceOrigin, call))
            return flags | InSeconds;
        return AreWhole(TimeSpan.TicksPerMillisecond, sinceOrigin, call) ? flags | InMilliseconds : flags;
    }

    [MethodImpl(Compilation.Inline)]
    private void WriteContext(ref ByteWriter writer, in LoggedCall call)
    {
        source = call.Source;
        offset = call.Offset;
        Sources.Add(source);
        writer.Write(source);
        writer.WriteFixed((ushort)offset, sizeof(short));
    }

    /// <summary>Gives the calls back in the order in which they were added.</summary>
    internal sealed class Reader(PackedCalls calls)
    {
        private readonly ByteReader bytes = new(calls.bytes);
        private int source;
        private short offset;

        public bool HasMore => bytes.HasMore;

        [MethodImpl(Compilation.Hot)]
        public void Read(ref LoggedCall call)
        {
            bytes.BeginRecord();
            int flags = (int)bytes.ReadFixed(1);
            if ((flags & HasNewContext) != 0)
            {
                source = (int)bytes.Read();
                offset = (short)bytes.ReadFixed(sizeof(short));
            }

            long unit = UnitOf(flags);
            long instant = calls.Origin + ((long)bytes.ReadFixed(calls.ArrivalBytes(flags)) - 1) * unit;
            call.Arrival = offset == Stamp.NoOffset ? instant : instant + offset * TimeSpan.TicksPerMinute;
            call.Wait = ReadTicks(unit);
            call.HandleTime = ReadTicks(unit);
            call.Queue = calls.names[bytes.Read()];
            call.Agent = calls.names[bytes.Read()];
            call.IdKey = (flags & HasId) != 0 ? bytes.ReadFixed(CallKeys.IdBytes) : 0;
            call.CallerKey = (flags & HasCaller) != 0 ? (uint)bytes.ReadFixed(CallKeys.CallerBytes) : 0;
            call.Outcome = (Outcome)(flags & OutcomeBits);
            call.Source = source;
            call.Offset = offset;
            call.IsDropped = false;
            if (calls.keepsLabels)
                ReadLabels(ref call);
        }

        [MethodImpl(Compilation.Inline)]
        private long ReadTicks(long unit)
        {
            long packed = bytes.Read();
            return packed == 0 ? LoggedCall.None : (packed - 1) * unit;
        }

        private void ReadLabels(ref LoggedCall call)
        {
            call.Sequence = bytes.Read();
            call.CallId = bytes.ReadText();
            call.Caller = bytes.ReadText();
        }
    }
}
