using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CasioEmu.Sound.Primitives;
using Stereo = System.Runtime.Intrinsics.Vector128<double>;

namespace CasioEmu.Sound.Effects;

/// <summary>
/// Two gentle shelves and a broad bell. Each band is a filtered copy added to the sound, so a change of level is a plain fade.
/// It runs in double precision, which low bands need at high sample rates and which costs no more for two channels.
/// </summary>
internal sealed class Equalizer(int sampleRate, float bassHertz, float trebleHertz)
{
    private const double BellQ = 0.7;
    private const double HighestShareOfRate = 0.35;
    private const double FadeSeconds = 0.03;

    private readonly double bassPole = PoleAt(bassHertz, sampleRate);
    private readonly double treblePole = PoleAt(trebleHertz, sampleRate);
    private readonly int fadeBlocks = Signal.Blocks(FadeSeconds, sampleRate);
    private Band bass, mid, treble;
    private Stereo input1, input2, low, belowTreble, bell1, bell2;
    private double bellHertz = bassHertz, wantedBellHertz = bassHertz;
    private double bellInput, bellFeedback1, bellFeedback2;
    private int blocksLeft;
    private bool isActive;

    /// <summary>While this is false there is nothing to process.</summary>
    public bool IsRunning => isActive || blocksLeft > 0;

    private bool IsFlat => bass.Target == 0 && mid.Target == 0 && treble.Target == 0;

    /// <summary>The fade starts with the next block.</summary>
    public void Set(float bassDecibels, float midDecibels, float midHertz, float trebleDecibels)
    {
        bass.Target = Signal.Gain(bassDecibels) - 1;
        mid.Target = Signal.Gain(midDecibels) - 1;
        treble.Target = Signal.Gain(trebleDecibels) - 1;
        wantedBellHertz = Math.Clamp(midHertz, bassHertz / 2, HighestShareOfRate * sampleRate);
        blocksLeft = fadeBlocks;
    }

    /// <summary>Forgets the past and ends any fade.</summary>
    public void Reset()
    {
        input1 = input2 = low = belowTreble = bell1 = bell2 = Stereo.Zero;
        blocksLeft = 0;
        Aim();
        TuneBell(wantedBellHertz);
        isActive = !IsFlat;
    }

    public void Process(StereoBus bus, Slice slice)
    {
        if (isActive)
        {
            Filter(bus.Left.AsSpan(0, slice.Frames), bus.Right.AsSpan(0, slice.Frames));
        }

        if (slice.EndsBlock && IsRunning)
        {
            EndBlock();
        }
    }

    private static double PoleAt(double hertz, int sampleRate)
    {
        double warped = Math.Tan(Math.PI * Math.Min(hertz / sampleRate, HighestShareOfRate));
        return (1 - warped) / (1 + warped);
    }

    private static Stereo Flush(Stereo state) =>
        state & Vector128.GreaterThan(Vector128.Abs(state), Vector128.Create<double>(Signal.Tiny));

    private static Stereo Add(Stereo a, Stereo b, Stereo sum) => Vector128.MultiplyAddEstimate(a, b, sum);

    private void EndBlock()
    {
        Aim();
        (low, belowTreble, bell1, bell2) = (Flush(low), Flush(belowTreble), Flush(bell1), Flush(bell2));
        if (blocksLeft > 0)
        {
            isActive = true;
            TuneBell(bellHertz * Math.Pow(wantedBellHertz / bellHertz, 1.0 / blocksLeft));
            blocksLeft--;
        }
        else if (IsFlat)
        {
            Reset();
        }
    }

    private void Aim()
    {
        bass.Aim(blocksLeft);
        mid.Aim(blocksLeft);
        treble.Aim(blocksLeft);
    }

    private void TuneBell(double hertz)
    {
        bellHertz = hertz;
        (double sin, double cos) = Math.SinCos(Math.Tau * hertz / sampleRate);
        double alpha = sin / (2 * BellQ);
        (bellInput, bellFeedback1, bellFeedback2) = (alpha / (1 + alpha), 2 * cos / (1 + alpha), (alpha - 1) / (1 + alpha));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Filter(Span<float> left, Span<float> right)
    {
        Stereo lowPole = Vector128.Create(bassPole), lowInput = Vector128.Create((1 - bassPole) / 2);
        Stereo highPole = Vector128.Create(treblePole), highInput = Vector128.Create((1 - treblePole) / 2);
        Stereo b0 = Vector128.Create(bellInput), a1 = Vector128.Create(bellFeedback1), a2 = Vector128.Create(bellFeedback2);
        Stereo x1 = input1, x2 = input2, lows = low, notHighs = belowTreble, y1 = bell1, y2 = bell2;
        Stereo bassGain = bass.Gain, midGain = mid.Gain, trebleGain = treble.Gain;
        for (int i = 0; i < left.Length; i++)
        {
            Stereo x = Vector128.WidenLower(Vector128.CreateScalarUnsafe(left[i]).WithElement(1, right[i]));
            Stereo pair = x + x1;
            lows = Add(lowPole, lows, lowInput * pair);
            notHighs = Add(highPole, notHighs, highInput * pair);
            Stereo mids = Add(a1, y1, Add(a2, y2, b0 * (x - x2)));
            (x2, x1, y2, y1) = (x1, x, y1, mids);
            Stereo sum = Add(trebleGain, x - notHighs, Add(midGain, mids, Add(bassGain, lows, x)));
            Vector128<float> result = Vector128.Narrow(sum, sum);
            (left[i], right[i]) = (result[0], result[1]);
            (bassGain, midGain, trebleGain) = (bassGain + bass.Step, midGain + mid.Step, trebleGain + treble.Step);
        }

        (input1, input2, low, belowTreble, bell1, bell2) = (x1, x2, lows, notHighs, y1, y2);
        (bass.Gain, mid.Gain, treble.Gain) = (bassGain, midGain, trebleGain);
    }

    private struct Band
    {
        public double Target;
        public Stereo Gain;
        public Stereo Step;

        public void Aim(int blocks)
        {
            Gain = blocks == 0 ? Vector128.Create(Target) : Gain;
            Step = blocks == 0 ? Stereo.Zero : (Vector128.Create(Target) - Gain) / (blocks * Block.Frames);
        }
    }
}
