namespace CasioEmu.Devices.Ports;

/// <summary>The MIDI system of this operating system.</summary>
internal static class MidiSystems
{
    /// <summary>"none" leaves RtMidi out. "jack" turns it to its JACK API, the one way to run it without sound hardware.</summary>
    public const string VariableName = "CASIOEMU_RTMIDI";

    /// <exception cref="IOException">It is missing. The message says what to install.</exception>
    public static IMidiSystem? OpenNative() => OperatingSystem.IsWindows()
        ? new WinMmSystem()
        : Environment.GetEnvironmentVariable(VariableName) switch
        {
            "none" => null,
            "jack" => new RtMidiSystem(RtMidiApi.Jack),
            _ => new RtMidiSystem(OperatingSystem.IsMacOS() ? RtMidiApi.CoreMidi : RtMidiApi.Alsa),
        };
}
