using CasioEmu.Banks;
using CasioEmu.Banks.Caching;

namespace CasioEmu.TestKit;

/// <summary>One cache for all test projects, away from the user's own, so that the concert bank is built once.</summary>
public static class SharedCache
{
    /// <summary>Under the checkout's artifacts, unless the tests were started with <c>CASIOEMU_CACHE</c> set.</summary>
    public static string Folder { get; } = Environment.GetEnvironmentVariable(CacheFolder.Variable) is { Length: > 0 } chosen
        ? chosen
        : Path.Combine(Needs.RepositoryRoot, "artifacts", "test-cache");

    /// <summary>Points this process, and the programs that it starts, at the shared cache.</summary>
    public static void Use() => Environment.SetEnvironmentVariable(CacheFolder.Variable, Folder);

    /// <summary>Call before a test opens the concert bank. It needs the samples, and leaves the bank built.</summary>
    public static void NeedConcert()
    {
        Needs.That(BankLoader.ConcertIsAvailable, "This build has no concert samples: fetching them takes npm and a network.");
        Use();
        BankLoader.Concert(progress: null, CancellationToken.None);
    }
}
