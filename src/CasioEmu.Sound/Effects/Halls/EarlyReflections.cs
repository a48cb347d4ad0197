using System.Numerics;
using System.Runtime.CompilerServices;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Effects.Halls;

/// <summary>The first echoes from the walls and ceiling of a box, found by mirroring the instrument in them.</summary>
internal sealed class EarlyReflections(int sampleRate)
{
    private const float LongestSeconds = 0.32f;
    private const float WallReflectance = 0.8f;
    private const float HeightMetres = 1.2f;
    private const float HalfInstrumentMetres = 0.7f;
    private const float HalfMicrophonePairMetres = 0.3f;

    // Shares of the width and length. They are off centre so that no two echoes arrive together.
    private static readonly Vector2 Stage = new(0.46f, 0.13f), Seat = new(0.57f, 0.37f);

    // How many times, and to which side, the room is mirrored across its width, its length and its height. They are summed in fours.
    private static readonly (int X, int Y, int Z)[] Mirrors =
    [
        (-1, 0, 0), (1, 0, 0), (0, -1, 0), (0, 0, 1), (0, 1, 0), (-1, -1, 0),
        (1, -1, 0), (-1, 0, 1), (1, 0, 1), (0, -1, 1), (-2, 0, 0), (2, 0, 0),
    ];

    private readonly (int DelayFrames, float Gain)[] taps = new (int, float)[Mirrors.Length];

    /// <summary>When the first echo follows the direct sound.</summary>
    public int FirstDelayFrames { get; private set; }

    public int LastDelayFrames { get; private set; }

    public static int MaxDelayFrames(int sampleRate) => Signal.Frames(LongestSeconds, sampleRate);

    /// <summary>Finds what one microphone hears: <paramref name="side"/> is -1 for the left and 1 for the right.</summary>
    public void Place(Vector3 room, int side)
    {
        var source = new Vector3((room.X * Stage.X) + (side * HalfInstrumentMetres), room.Y * Stage.Y, HeightMetres);
        var microphone = new Vector3((room.X * Seat.X) + (side * HalfMicrophonePairMetres), room.Y * Seat.Y, HeightMetres);
        float direct = Vector3.Distance(source, microphone), energy = 0;
        (FirstDelayFrames, LastDelayFrames) = (int.MaxValue, 0);
        for (int i = 0; i < taps.Length; i++)
        {
            (int x, int y, int z) = Mirrors[i];
            Vector3 path =
                new Vector3(Mirror(source.X, room.X, x), Mirror(source.Y, room.Y, y), Mirror(source.Z, room.Z, z)) - microphone;
            float metres = path.Length();
            int delay = Math.Max(Signal.Frames((metres - direct) / Air.MetresPerSecond, sampleRate), Block.Frames);
            float cardioid = (1 + (side * path.X / metres)) / 2;

            // Echoes of one sign would add up to a boom in the bass, which a real wall's scattering prevents.
            float gain = MathF.Pow(-WallReflectance, Math.Abs(x) + Math.Abs(y) + Math.Abs(z)) * cardioid / metres;
            taps[i] = delay <= MaxDelayFrames(sampleRate) ? (delay, gain) : (Block.Frames, 0);
            energy += taps[i].Gain * taps[i].Gain;
            FirstDelayFrames = Math.Min(FirstDelayFrames, delay);
            LastDelayFrames = Math.Max(LastDelayFrames, taps[i].DelayFrames);
        }

        foreach (ref (int DelayFrames, float Gain) tap in taps.AsSpan())
        {
            tap.Gain /= MathF.Sqrt(energy);
        }
    }

    /// <summary>Overwrites a block with echoes that together have the energy of the source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Render(DelayLine source, Span<float> output)
    {
        output.Clear();
        Span<Vector<float>> sums = output.BlockVectors();
        for (int i = 0; i < taps.Length; i += 4)
        {
            Span<Vector<float>> a = source.Past(taps[i].DelayFrames).Vectors(), b = source.Past(taps[i + 1].DelayFrames).Vectors();
            Span<Vector<float>> c = source.Past(taps[i + 2].DelayFrames).Vectors();
            Span<Vector<float>> d = source.Past(taps[i + 3].DelayFrames).Vectors();
            Vector<float> gainA = new(taps[i].Gain), gainB = new(taps[i + 1].Gain);
            Vector<float> gainC = new(taps[i + 2].Gain), gainD = new(taps[i + 3].Gain);
            for (int v = 0; v < sums.Length; v++)
            {
                sums[v] += (a[v] * gainA) + (b[v] * gainB) + ((c[v] * gainC) + (d[v] * gainD));
            }
        }
    }

    private static float Mirror(float position, float size, int times) =>
        (times * size) + (int.IsEvenInteger(times) ? position : size - position);
}
