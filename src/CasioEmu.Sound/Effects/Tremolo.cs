using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Effects;

/// <summary>Swings the level above and below its mean, so that a tone is as loud with the effect as without it.</summary>
/// <param name="sampleRate">In hertz.</param>
/// <param name="hertz">The speed of the swing.</param>
/// <param name="fullDepth">The swing, as a share of the mean level.</param>
/// <param name="rightLagTurns">How far the right channel is behind the left.</param>
internal sealed class Tremolo(int sampleRate, float hertz, float fullDepth, float rightLagTurns)
{
    private const double FadeSeconds = 0.05;

    private readonly float fadePerBlock = fullDepth / Signal.Blocks(FadeSeconds, sampleRate);
    private Ramp left = new(1), right = new(1);
    private float depth;
    private float turns;

    public bool IsOn { get; set; }

    public bool IsRunning => IsOn || depth > 0 || !left.IsAt(1) || !right.IsAt(1);

    /// <summary>Assumed: the amplifier of a reed piano, which pulses both channels together.</summary>
    public static Tremolo ReedPiano(int sampleRate) => new(sampleRate, hertz: 5.6f, fullDepth: 0.36f, rightLagTurns: 0);

    /// <summary>Assumed: the fans in a vibraphone's tubes, which are slower and sweep across the room.</summary>
    public static Tremolo Vibraphone(int sampleRate) => new(sampleRate, hertz: 4.2f, fullDepth: 0.32f, rightLagTurns: 0.15f);

    public void Reset() => (left, right, turns, depth) = (new(1), new(1), 0, IsOn ? fullDepth : 0);

    public void Process(StereoBus bus, int frames)
    {
        if (left.IsAt(1) && right.IsAt(1))
        {
            return;
        }

        Signal.Scale(bus.Left, left, frames);
        Signal.Scale(bus.Right, right, frames);
        left.Advance(frames);
        right.Advance(frames);
    }

    public void EndBlock()
    {
        if (IsOn || depth > 0)
        {
            depth = Signal.Toward(depth, IsOn ? fullDepth : 0, fadePerBlock);
            turns = (turns + (hertz * Block.Frames / sampleRate)) % 1;
            left.MoveTo(1 + (depth * MathF.Sin(MathF.Tau * turns)), Block.Frames);
            right.MoveTo(1 + (depth * MathF.Sin(MathF.Tau * (turns - rightLagTurns))), Block.Frames);
        }
    }
}
