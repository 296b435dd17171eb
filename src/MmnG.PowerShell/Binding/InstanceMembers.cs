using System.Reflection;

namespace MmnG.Commands;

/// <summary>
/// The members that were added to one object. PSObject.Properties builds a new collection whenever it is listed, and
/// PowerShell keeps the ready one internal.
/// </summary>
internal static class InstanceMembers
{
    /// <summary>Null if a version of PowerShell lacks it. The slow way is then taken.</summary>
    public static readonly Func<PSObject, IEnumerable<PSMemberInfo>>? Of = Find();

    private static Func<PSObject, IEnumerable<PSMemberInfo>>? Find()
    {
        const BindingFlags Internal = BindingFlags.Instance | BindingFlags.NonPublic;
        if (typeof(PSObject).GetProperty("InstanceMembers", Internal)?.GetMethod is not { } getter)
            return null;
        Type wanted = typeof(Func<PSObject, IEnumerable<PSMemberInfo>>);
        Delegate? found = Delegate.CreateDelegate(wanted, getter, throwOnBindFailure: false);
        return found as Func<PSObject, IEnumerable<PSMemberInfo>>;
    }
}
