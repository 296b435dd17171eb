using System.Diagnostics;

namespace MmnG;

/// <summary>Keeps a second run out of a folder. The system lets go of the lock when its process ends, however it ends.</summary>
internal static class FolderLock
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    public static FileStream Take(string path, TimeSpan longestWait, IRunObserver observer)
    {
        var waited = Stopwatch.StartNew();
        bool wasThere = true;
        while (true)
        {
            try
            {
                return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
            }
            catch (Exception error) when (Files.IsFailure(error))
            {
                // Its holder may have just left. A second failure with no file there is the folder's own fault.
                bool isThere = File.Exists(path);
                if (!isThere && !wasThere)
                    throw;
                if (isThere && waited.Elapsed >= longestWait)
                    throw Busy(path, error);
                wasThere = isThere;
            }
            observer.Progress("Waiting for another run to end", 0);
            observer.Cancellation.WaitHandle.WaitOne(Pause);
            observer.Cancellation.ThrowIfCancellationRequested();
        }
    }

    private static MmnGException Busy(string path, Exception cause) =>
        Problem.FileAccess.Error(
            $"Another run is still writing to '{Path.GetDirectoryName(path)}'. Run the job again when it has ended. "
                + $"If none is running, delete '{path}'.",
            cause
        );
}
