using CsCheck;

namespace CasioEmu.Tests.Rig;

internal static class Seeds
{
    /// <summary>
    /// Checks a property on the same inputs in every run, since CsCheck's own seed fixes only its first. Setting
    /// CASIOEMU_SEEDS to a number tries that many times as many. Another stream gives other inputs.
    /// </summary>
    public static void ForSeeds<T>(this Gen<T> inputs, int count, Action<T> assert, int stream = 0)
    {
        int times = int.TryParse(Environment.GetEnvironmentVariable("CASIOEMU_SEEDS"), out int asked) ? asked : 1;
        for (ulong seed = 1; seed <= (ulong)(count * times); seed++)
        {
            inputs.Sample(assert, seed: new PCG((uint)stream, seed).ToString(), iter: 1, threads: 1);
        }
    }
}
