using System.Runtime.CompilerServices;
using CasioEmu.Sound.Acoustics;
using CasioEmu.Sound.Effects;
using CasioEmu.Sound.Effects.Halls;
using CasioEmu.Sound.Primitives;

namespace CasioEmu.Sound.Mixing;

/// <summary>
/// Everything between the parts' buses and the output. Every member runs on the audio thread and allocates nothing.
/// The samples depend on the frame at which each setting changes, never on how time is cut into slices.
/// </summary>
internal sealed class Mixer
{
    private readonly MixerContext context;
    private readonly Strip[] strips;
    private readonly MixBuses buses = new();
    private readonly Chorus? chorus;
    private readonly HallSimulator? hall;
    private readonly MasterSection master;
    private readonly int settlingBlocks;
    private AcousticsSettings acoustics;
    private int blocksUntilSleep;

    /// <summary>A dry mixer applies only levels, pan and the master gain.</summary>
    public Mixer(int sampleRate, int stripCount, bool dry, RecordedReleases? releases = null)
    {
        context = new(sampleRate, dry, releases);
        strips = [.. Enumerable.Range(0, stripCount).Select(index => new Strip(context, index))];
        chorus = dry ? null : new(sampleRate);
        hall = dry ? null : new(sampleRate);
        master = new(sampleRate, dry);
        settlingBlocks = context.SettlingBlocks;
    }

    /// <summary>Joins the mix just before the master section.</summary>
    public StereoBus Auxiliary => buses.Mix;

    public int LatencyFrames => master.LatencyFrames;

    /// <summary>Whether every tail has died.</summary>
    public bool IsSilent => blocksUntilSleep == 0;

    public Strip this[int index] => strips[index];

    public void SetHall(in HallSettings settings) => hall?.Set(settings);

    public void SetChorus(in ChorusSettings settings) => chorus?.Set(settings);

    public void SetMaster(in MasterSettings settings) => master.Set(settings);

    public void SetAcoustics(in AcousticsSettings settings)
    {
        if (settings != acoustics)
        {
            acoustics = settings;
            foreach (Strip strip in strips)
            {
                strip.SetAcoustics(settings);
            }
        }
    }

    /// <summary>
    /// Consumes and clears all buses. A slice never crosses a multiple of <see cref="Block.Frames"/> of the total rendered.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Render(Span<float> interleavedStereo)
    {
        var slice = new Slice((int)(context.Frame % Block.Frames), interleavedStereo.Length / 2);
        context.Frame += slice.Frames;
        foreach (Strip strip in strips)
        {
            if (strip.HasWork)
            {
                strip.Process(buses, slice);
            }
        }

        chorus?.Process(buses.Chorus, buses.Mix, buses.Hall, slice);
        hall?.Process(buses.Hall, buses.Mix, slice);
        if (buses.Mix.HasSignal)
        {
            if (IsSilent)
            {
                master.Reset();
            }

            blocksUntilSleep = settlingBlocks + 1;
        }

        if (IsSilent)
        {
            interleavedStereo.Clear();
            return;
        }

        master.Process(buses.Mix, slice, interleavedStereo);
        buses.Clear();
        if (slice.EndsBlock)
        {
            chorus?.EndBlock();
            hall?.EndBlock();
            blocksUntilSleep--;
        }
    }
}
