using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Exporters.Json;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using MmnG.Benchmarks;
using Perfolizer.Horology;

if (args is ["log", var path, var calls])
{
    GeneratedLog.Write(path, int.Parse(calls, CultureInfo.InvariantCulture));
    return;
}

if (args is ["days", var folder, var days])
{
    DailyLogs.Write(folder, int.Parse(days, CultureInfo.InvariantCulture));
    return;
}

Job job = Job
    .Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(150))
    .WithWarmupCount(6)
    .WithIterationCount(11);
BenchmarkSwitcher
    .FromAssembly(typeof(GeneratedLog).Assembly)
    .Run(args, DefaultConfig.Instance.AddJob(job).AddExporter(JsonExporter.Brief));
