using System.Runtime.CompilerServices;

namespace CasioEmu.Sound.Notes;

/// <summary>What the notes of one part share: where they sound, and the controls that move them all.</summary>
internal sealed class NoteGroup(StereoBus bus, StereoBus reverbBus, StereoBus chorusBus, int sampleRate)
{
    private const float MuffleHertz = 1500;
    private const float MuffleTrebleGain = 0.45f;

    private readonly ToneFilter muffler = new(sampleRate, new ToneSetting(MuffleHertz, MuffleTrebleGain, PeakGain: 1));

    public StereoBus Bus => bus;

    /// <summary>Where a note adds its preset's own share for the reverb.</summary>
    public StereoBus ReverbBus => reverbBus;

    /// <summary>The same for the chorus.</summary>
    public StereoBus ChorusBus => chorusBus;

    /// <summary>Notes struck under the soft pedal add up here, so that one filter darkens them all.</summary>
    public StereoBus MuffledBus { get; } = new();

    public ToneFilter Filter { get; } = new(sampleRate, ToneSetting.Flat);

    public ModulatorInputs Inputs { get; } = new();

    /// <summary>The sounding notes, oldest first. The pool keeps the list.</summary>
    public List<Note> Notes { get; } = [];

    /// <summary>The mean square of all its notes, at the pool's last look.</summary>
    public float Power { get; set; }

    /// <summary>Bend and fine tuning, which move every note.</summary>
    public float FineCents { get; set; }

    /// <summary>Coarse tuning, which moves only pitched notes.</summary>
    public float CoarseCents { get; set; }

    public Vibrato Vibrato { get; set; }

    /// <summary>Filters the slice that the notes have just added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Finish(int frames, bool endsBlock)
    {
        muffler.Process(MuffledBus, frames, endsBlock);
        if (MuffledBus.HasSignal)
        {
            JoinMuffled(frames);
        }

        Filter.Process(bus, frames, endsBlock);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinMuffled(int frames)
    {
        NoteMixing.Add(MuffledBus.Left, MuffledBus.Right, bus, frames, GainRamp.Steady(1), 0);
        MuffledBus.Clear();
    }
}

/// <param name="Cents">The swing to either side.</param>
/// <param name="Hertz">Its rate.</param>
/// <param name="DelaySeconds">The age at which a note starts to swing.</param>
/// <param name="WheelCents">The part of the swing that comes from the modulation wheel.</param>
internal readonly record struct Vibrato(float Cents, float Hertz, float DelaySeconds, float WheelCents);
