using CasioEmu.Devices.Alsa;
using CasioEmu.Devices.Apple;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RtMidi;
using CasioEmu.Devices.WinMm;

namespace CasioEmu.Devices.Systems;

/// <summary>The MIDI system of this operating system.</summary>
internal static class MidiSystems
{
    /// <summary>"none" leaves the ALSA sequencer or CoreMIDI out. "jack" puts RtMidi's JACK API in their place.</summary>
    public const string VariableName = "CASIOEMU_RTMIDI";

    /// <exception cref="IOException">It is missing. The message says what to install.</exception>
    public static IMidiSystem? OpenNative(PortRole role) => OperatingSystem.IsWindows()
        ? new WinMmSystem(new LibWinMm())
        : Environment.GetEnvironmentVariable(VariableName) switch
        {
            "none" => null,
            "jack" => new RtMidiSystem(new JackHost(), role),
            _ when OperatingSystem.IsMacOS() => new RtMidiSystem(new CoreMidiHost(new CoreMidi()), role),
            _ => new AlsaSystem(role),
        };
}
