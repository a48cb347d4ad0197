using System.Runtime.CompilerServices;

namespace CasioEmu.Tests.Rig;

internal static class TestCache
{
    /// <summary>The manual's examples open the default bank as a user does.</summary>
    [ModuleInitializer]
    internal static void KeepOutOfTheUsersCache() => SharedCache.Use();
}
