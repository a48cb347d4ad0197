using System.Globalization;

namespace CasioEmu.Devices.Audio;

/// <summary>An audio device that can be asked for.</summary>
/// <param name="Backend">The back end that opens it.</param>
/// <param name="System">The sound system behind it, such as "PulseAudio".</param>
/// <param name="Name">What <see cref="AudioRequest.Device"/> takes.</param>
/// <param name="IsDefault">Whether it is the default device of its system.</param>
internal readonly record struct AudioDevice(AudioBackend Backend, string System, string Name, bool IsDefault = false);

/// <summary>An audio device that is open.</summary>
/// <param name="Device">Which one.</param>
/// <param name="SampleRate">Its rate, and so the instrument's.</param>
/// <param name="BufferFrames">How many frames it asks for at a time.</param>
/// <param name="OutputFrames">How long it holds them before they sound, as far as it tells.</param>
internal readonly record struct AudioInfo(AudioDevice Device, int SampleRate, int BufferFrames, int OutputFrames)
{
    /// <summary>The JACK server is PipeWire.</summary>
    public bool IsPipeWire { get; init; }

    /// <summary>Whether <see cref="AudioRequest.BufferFrames"/> has a say.</summary>
    public bool TakesBuffer => Device.Backend != AudioBackend.Jack || IsPipeWire;

    /// <summary>The sound system, as its user knows it.</summary>
    public string SystemTitle => IsPipeWire ? $"PipeWire's {Device.System}" : Device.System;

    /// <summary>From a MIDI message to its sound: one buffer to keep the rhythm, then the device's own delay.</summary>
    public double LatencyMilliseconds => 1000.0 * (BufferFrames + OutputFrames) / SampleRate;

    public override string ToString() => string.Create(
        CultureInfo.InvariantCulture,
        $"{SystemTitle} ({Device.Name}), {SampleRate} Hz, {BufferFrames} frames, latency about {LatencyMilliseconds:0.0} ms");
}
