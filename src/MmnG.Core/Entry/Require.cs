using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace MmnG;

/// <summary>Checks the values that a program gives. In a property, the message names that property.</summary>
internal static class Require
{
    public static T Given<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw Problem.MissingValue.Error($"{name} is null. Give it a value.");

    public static double Number(double value, [CallerMemberName] string name = "") =>
        value >= 0 && Numeric.IsFinite(value)
            ? value
            : throw Problem.InvalidValue.Error($"{name} is {value}. Give a finite number, 0 or more.");

    public static double Share(double value, [CallerMemberName] string name = "") =>
        value is >= 0 and <= 1
            ? value
            : throw Problem.InvalidValue.Error($"{name} is {value}. Give a share from 0 to 1, such as 0.8 for 80%.");

    public static double? Share(double? value, [CallerMemberName] string name = "") =>
        value is { } given ? Share(given, name) : null;

    public static double Seconds(TimeSpan value, [CallerMemberName] string name = "") =>
        InRange((double)value.Ticks / TimeSpan.TicksPerSecond, name);

    public static double? Seconds(TimeSpan? value, [CallerMemberName] string name = "") =>
        value is { } given ? Seconds(given, name) : null;

    public static TimeSpan Duration(TimeSpan value, [CallerMemberName] string name = "")
    {
        Seconds(value, name);
        return value;
    }

    public static TimeSpan? Duration(TimeSpan? value, [CallerMemberName] string name = "") =>
        value is { } given ? Duration(given, name) : null;

    // On .NET Framework, TimeSpan.FromSeconds rounds to milliseconds.
    public static TimeSpan Duration(double seconds, [CallerMemberName] string name = "") =>
        new(TimeSlot.TicksOf(InRange(seconds, name)));

    public static TimeSpan Positive(TimeSpan value, [CallerMemberName] string name = "") =>
        Seconds(value, name) > 0
            ? value
            : throw Problem.InvalidValue.Error($"{name} is 0. Give its length, such as 30 minutes.");

    public static long WaitTicks(TimeSpan wait, string name) =>
        wait.Ticks is >= 0 and <= Limits.CallDays * TimeSpan.TicksPerDay
            ? wait.Ticks
            : throw Problem.InvalidValue.Error($"{name} has a wait of {wait}. Give 0 to {Limits.CallDays} days.");

    /// <summary>A copy that nobody can change.</summary>
    public static ReadOnlyCollection<T>? Items<T>(IEnumerable<T>? items, [CallerMemberName] string name = "") =>
        items?.Select(item => Item(item, name)).ToList().AsReadOnly();

    public static T Item<T>(T item, string name) =>
        item ?? throw Problem.MissingValue.Error($"{name} has an item that is null. Leave it out.");

    /// <summary>Null, or a copy of one or more texts of which none is empty.</summary>
    public static ReadOnlyCollection<string>? Texts(IEnumerable<string>? texts, [CallerMemberName] string name = "")
    {
        ReadOnlyCollection<string>? copy = Items(texts, name);
        if (copy is not null && (copy.Count == 0 || copy.Contains("")))
            throw Problem.InvalidValue.Error($"{name} is empty, or has an empty text. Give one or more names.");
        return copy;
    }

    private static double InRange(double seconds, string name) =>
        seconds is >= 0 and <= Limits.DurationSeconds
            ? seconds
            : throw Problem.InvalidValue.Error($"{name} is {seconds} s. Give a duration from 0 to 30 years.");
}
