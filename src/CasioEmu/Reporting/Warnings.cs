using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using CasioEmu.Midi.Queues;
using CasioEmu.Sound.Notes;
using CasioEmu.Tones;

namespace CasioEmu.Reporting;

/// <summary>
/// What the user should hear about. The instrument's thread reports facts, and one other thread puts them into words.
/// Warnings that nobody takes are dropped once the queue is full.
/// </summary>
internal sealed class Warnings(PresetMap presets)
{
    private const int Capacity = 512;

    private readonly SpscQueue<Fact> facts = new(Capacity);
    private readonly HashSet<PresetId> missingPresets = new(Capacity);
    private bool hasSeenOtherModel;
    private bool hasMissedEffect;

    private enum Kind
    {
        MissingPreset,
        MissingEffect,
        IgnoredSysEx,
        RecorderOverflow,
    }

    public void MissingPreset(Tone tone, PresetId standIn)
    {
        if (missingPresets.Add(tone.GeneralPreset))
        {
            facts.TryEnqueue(new Fact(Kind.MissingPreset) { Tone = tone, StandIn = standIn });
        }
    }

    public void MissingEffect(int channel)
    {
        if (!hasMissedEffect)
        {
            hasMissedEffect = true;
            facts.TryEnqueue(new Fact(Kind.MissingEffect) { Channel = channel });
        }
    }

    public void IgnoredSysEx(Verdict verdict, double seconds)
    {
        // A file made for another Casio holds hundreds of these, and one line says it all.
        if (verdict != Verdict.OtherModel || !hasSeenOtherModel)
        {
            hasSeenOtherModel |= verdict == Verdict.OtherModel;
            facts.TryEnqueue(new Fact(Kind.IgnoredSysEx) { Verdict = verdict, Seconds = seconds });
        }
    }

    public void RecorderOverflow() => facts.TryEnqueue(new Fact(Kind.RecorderOverflow));

    public bool TryTake([NotNullWhen(true)] out string? warning)
    {
        warning = facts.TryDequeue(out Fact fact) ? Word(fact) : null;
        return warning is not null;
    }

    private string Word(in Fact fact) => fact switch
    {
        { Kind: Kind.MissingPreset, Tone: { } tone } =>
            $"The SoundFont has no preset for {tone.Name} (bank {tone.GeneralPreset.Bank}, program {tone.Program}); "
            + $"\"{presets.NameOf(fact.StandIn)}\" plays instead.",
        { Kind: Kind.MissingEffect } =>
            $"Channel {fact.Channel + 1} plays XG sound effects, which the SoundFont lacks. Such notes stay silent.",
        { Kind: Kind.IgnoredSysEx } =>
            string.Create(CultureInfo.InvariantCulture, $"A SysEx message at {fact.Seconds:0.000} s was ignored: {fact.Verdict.Reason()}."),
        _ => "The recording stopped because its notes could not be stored fast enough.",
    };

    private readonly record struct Fact(
        Kind Kind, Tone? Tone = null, PresetId StandIn = default, Verdict Verdict = default, double Seconds = 0, int Channel = 0);
}
