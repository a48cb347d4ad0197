namespace CasioEmu.Devices.RealTime;

/// <summary>Takes the sound away without a click, before a device closes or an instrument is swapped.</summary>
internal sealed class OutputFade
{
    private const float FadeSeconds = 0.1f;

    private volatile bool isMuting;
    private volatile float position = 1;

    /// <summary>Any thread.</summary>
    public bool IsMuting
    {
        get => isMuting;
        set => isMuting = value;
    }

    public bool IsSilent => position == 0;

    /// <param name="stereo">Interleaved frames.</param>
    /// <param name="sampleRate">Their rate.</param>
    /// <param name="startsFromSilence">Nothing sounded before these frames, so a fade-in would only dull the first note.</param>
    public void Apply(Span<float> stereo, int sampleRate, bool startsFromSilence)
    {
        bool isFalling = isMuting;
        if (!isFalling && (startsFromSilence || position == 1))
        {
            position = 1;
            return;
        }

        float step = (isFalling ? -1 : 1) / (FadeSeconds * sampleRate);
        float now = position;
        for (int i = 0; i < stereo.Length; i += 2)
        {
            now = Math.Clamp(now + step, 0, 1);
            float gain = now * now * (3 - (2 * now));
            stereo[i] *= gain;
            stereo[i + 1] *= gain;
        }

        position = now;
    }
}
