namespace CasioEmu.Devices.Tests.Support;

/// <summary>What these tests listen for in a recording of sines.</summary>
internal static class Hear
{
    private const double AudibleDecibels = -50;
    private const double SilentDecibels = -80;

    public static void Key(int key, Recording audio)
    {
        Assert.True(audio.RmsDecibels() > AudibleDecibels, $"Key {key} does not sound: {audio.RmsDecibels():0} dB.");
        Key(key, audio.PitchHertz());
    }

    public static void Key(int key, double hertz) => Assert.InRange(Pitch.Cents(hertz, Pitch.OfKey(key)), -8, 8);

    public static void Silence(Recording audio) =>
        Assert.True(audio.PeakDecibels() < SilentDecibels, $"Something sounds at {audio.PeakDecibels():0} dB.");
}
