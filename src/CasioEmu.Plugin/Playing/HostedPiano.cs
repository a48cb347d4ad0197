using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Loading;

namespace CasioEmu.Plugin.Playing;

/// <summary>
/// One instance of the plug-in, whatever its format. Its methods are for any thread but a live audio thread, which has
/// <see cref="Stage"/> and <see cref="Status"/>.
/// </summary>
internal sealed class HostedPiano
{
    /// <summary>As long as <c>render</c> waits for silence: the lowest strings under the pedal.</summary>
    private const int TailSeconds = 30;

    private const int SnapshotTries = 4;

    private readonly SharedBank bank;
    private readonly Lock gate = new();
    private bool wasActive;
    private int sampleRate = new InstrumentOptions().SampleRate;

    /// <summary>Stands for the instrument until one is needed, so that a scan makes none.</summary>
    private readonly PluginState unborn = new(ControlTable.DefaultSteps());

    public HostedPiano(SharedBank bank)
    {
        this.bank = bank;
        Stage = new Stage(() =>
        {
            bank.Wait();
            Prepare();
        });
    }

    public Stage Stage { get; }

    public bool IsActive { get; private set; }

    public ReadOnlySpan<int> Steps => Stage.Leading is { } leading ? leading.Steps : unborn.Steps;

    public int TailFrames => TailSeconds * sampleRate;

    public int LatencyFrames => (Stage.Latest ?? Ensure()).Instrument.LatencyFrames;

    public PianoStatus Status => Stage.Current switch
    {
        { IsBroken: true } => PianoStatus.Stopped,
        null or { HasSound: false } => bank.Status == PianoStatus.Stopped ? PianoStatus.Stopped : PianoStatus.Loading,
        { LacksSomething: true } when bank.Status == PianoStatus.Ready => PianoStatus.NotOnThisModel,
        _ => bank.Status,
    };

    /// <summary>While it is not active.</summary>
    /// <exception cref="ArgumentException">The library does not take the rate. Nothing has changed then.</exception>
    public void SetSampleRate(double hertz)
    {
        lock (gate)
        {
            int rate = (int)Math.Round(hertz);
            if (Stage.Latest?.Instrument.Options.SampleRate != rate)
            {
                Stage.Offer(Successor(rate));
                sampleRate = rate;
            }
        }
    }

    /// <summary>Starts with a new instrument and the settings as they were left, so every bounce is the same.</summary>
    public void Activate()
    {
        bank.Begin();
        lock (gate)
        {
            Ensure();
            Stage.Restart();
            if (wasActive || Stage.Current is { IsBroken: true })
            {
                Stage.Offer(Successor(sampleRate));
            }

            Prepare();
            Stage.Restart();
            (IsActive, wasActive) = (true, true);
        }

        Caretaker.Add(Prepare);
    }

    public void Deactivate()
    {
        IsActive = false;
        Caretaker.Remove(Prepare);
    }

    /// <summary>Moves a control while it is not active, when no block would bring the change.</summary>
    public void SetWhileInactive(HostControl control, int step)
    {
        lock (gate)
        {
            if (!IsActive)
            {
                unborn.Steps[control.Id] = step;
                Stage.Leading?.Set(control, step);
            }
        }
    }

    public PluginState Save()
    {
        lock (gate)
        {
            return Snapshot().State;
        }
    }

    /// <exception cref="InvalidDataException">The state is damaged. Nothing has changed then.</exception>
    public void Load(PluginState state)
    {
        lock (gate)
        {
            Stage.Offer(Make(sampleRate, state, lineage: new(), Stage.Journal.Position));
        }
    }

    private BoundInstrument Ensure()
    {
        SetSampleRate(sampleRate);
        return Stage.Latest!;
    }

    /// <summary>Offers a new instrument if the bank has loaded or the model has changed.</summary>
    private void Prepare()
    {
        lock (gate)
        {
            if (Stage.Latest is not { IsBroken: false } latest || Stage.Leading is not { } leading)
            {
                return;
            }

            try
            {
                if (latest.Binding.Step != leading.WantedModelStep || (!latest.HasSound && bank.Bank is not null))
                {
                    Stage.Offer(Successor(sampleRate));
                }
            }
            catch (Exception)
            {
                latest.IsBroken = true;
            }
        }
    }

    /// <summary>An instrument of the wanted model that carries on from the leading one.</summary>
    private BoundInstrument Successor(int rate)
    {
        BoundInstrument? old = Stage.Leading;
        (PluginState state, long position) = Snapshot();
        bool changesModel = state.Instrument?.ModelStep != state.Steps[ControlTable.Model.Id];
        BoundInstrument next = Make(rate, changesModel ? new(state.Steps) : state, old?.Lineage ?? new(), position);
        if (changesModel && old is not null)
        {
            ChannelCopier.CopySetup(old.Instrument, next.Instrument);
        }

        return next;
    }

    private BoundInstrument Make(int rate, PluginState state, object lineage, long position)
    {
        var next = new BoundInstrument(bank.Bank, rate, state) { Lineage = lineage, JournalPosition = position };
        if (IsActive && Stage.Current is { } playing)
        {
            ChannelCopier.CopyHeld(playing.Instrument, next.Instrument);
        }

        return next;
    }

    /// <summary>The state, read while the audio thread plays on. It tries for a moment at which no message arrives.</summary>
    private (PluginState State, long Position) Snapshot()
    {
        for (int tries = 1; ; tries++)
        {
            long position = Stage.Journal.Position;
            PluginState state = Stage.Leading?.Save() ?? unborn with { Steps = [.. unborn.Steps] };
            if (position == Stage.Journal.Position || tries == SnapshotTries)
            {
                return (state, position);
            }
        }
    }
}
