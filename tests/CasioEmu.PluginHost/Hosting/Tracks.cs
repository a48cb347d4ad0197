namespace CasioEmu.PluginHost.Hosting;

internal static class Tracks
{
    public const int UsualRate = 48_000;

    /// <summary>An instance that is not yet active.</summary>
    public static Track Create(this PluginModule module, PluginFormat format, int sampleRate = UsualRate) =>
        format == PluginFormat.Lv2 ? new Lv2Track(module, sampleRate) : new Vst3Track(module, sampleRate);

    public static Track Start(this PluginModule module, PluginFormat format, int sampleRate = UsualRate)
    {
        Track track = module.Create(format, sampleRate);
        track.SetActive(true);
        return track;
    }
}
