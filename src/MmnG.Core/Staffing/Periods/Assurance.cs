using MathNet.Numerics.Distributions;

namespace MmnG;

/// <summary>The share of days on which a day's target is to be met, though the day's workload is uncertain.</summary>
internal sealed record Assurance
{
    public const string Parameter = "Assurance";

    private readonly double deviations;

    private Assurance(double share)
    {
        Share = share;
        deviations = Normal.InvCDF(0, 1, share);
    }

    public double Share { get; }

    /// <summary>Null if no share is given.</summary>
    public static Assurance? Of(double? share, ServicePeriod over)
    {
        if (share is not { } given)
            return null;
        if (over != ServicePeriod.Day)
        {
            throw Problem.ConflictingValues.Error(
                $"-{Parameter} is the share of days on which the target is met, so that target must be for a day. "
                    + $"Give -{PeriodTarget.Parameter} Day, or leave -{Parameter} out."
            );
        }
        if (given is not (>= 0.5 and <= 0.9999))
        {
            throw Problem.InvalidValue.Error(
                $"-{Parameter} is {given:0.###%}. No staffing is sure of every day, and under 50% it would be for fewer "
                    + $"calls than are forecast. Give a share from 50% to 99.99%, such as 90%."
            );
        }
        return new(given);
    }

    /// <summary>The traffic of a day so busy that only the other share of days is busier.</summary>
    public Traffic BusyDay(Traffic forecast)
    {
        double deviation = forecast.DayDeviation
            ?? throw Problem.MissingColumn.Error(
                $"-{Parameter} needs to know how far the day may be off, and this row has no DayDeviation from 0 to 1. "
                    + $"Pipe in the rows of Get-MmnGForecast with that column, or add it to your own, such as 0.1 for "
                    + $"days that are typically 10% off."
            );
        double factor = Math.Exp(deviations * deviation);
        return forecast with
        {
            ArrivalRate = factor * forecast.ArrivalRate,
            RateDeviation = factor * forecast.RateDeviation,
            Calls = factor * forecast.Calls,
            CallsPerHour = factor * forecast.CallsPerHour,
        };
    }
}
