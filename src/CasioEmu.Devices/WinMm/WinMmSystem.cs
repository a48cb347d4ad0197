using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using CasioEmu.Devices.Ports;
using CasioEmu.Devices.RealTime;

namespace CasioEmu.Devices.WinMm;

/// <summary>
/// The MIDI ports of Windows. WinMM has no virtual ports, so a DAW needs a loopback driver. After sleep or a quick replug its
/// lists look as before while the handles are dead, so those are watched too.
/// </summary>
internal sealed partial class WinMmSystem(IWinMm system) : IMidiSystem
{
    private static readonly TimeSpan ShortestSleep = TimeSpan.FromSeconds(1);

    private readonly List<(string Id, WinMmPort Port)> open = [];
    private readonly Dictionary<string, int> pluggings = [];
    private readonly TwinNumbers inputTwins = new();
    private readonly TwinNumbers outputTwins = new();
    private TimeSpan timeAsleep = system.TimeAsleep;
    private (int Inputs, int Outputs) hashes;

    public string Name => "WinMM";

    public bool PollChanged()
    {
        (TimeSpan asleepBefore, (int, int) hashesBefore) = (timeAsleep, hashes);
        (timeAsleep, hashes) = (system.TimeAsleep, (HashNames(inputs: true), HashNames(inputs: false)));
        bool hasChanged = hashes != hashesBefore;
        open.RemoveAll(static entry => entry.Port.IsClosed);
        foreach ((string id, WinMmPort port) in open)
        {
            if (timeAsleep - asleepBefore > ShortestSleep || port.PollLost())
            {
                pluggings[id] = pluggings.GetValueOrDefault(id) + 1;
                hasChanged = true;
            }
        }

        return hasChanged;
    }

    public IReadOnlyList<MidiPort> ListInputs() => Array.FindAll(List(inputs: true), port => port.Id.Length > 0);

    public IReadOnlyList<MidiPort> ListOutputs() => Array.FindAll(List(inputs: false), port => port.Id.Length > 0);

    public IDisposable OpenInput(MidiPort port, InputLine line) => Keep(port, new WinMmInput(system, IndexOf(port, inputs: true), line));

    public IDisposable OpenOutput(MidiPort port) => Keep(port, new WinMmOutput(system, IndexOf(port, inputs: false)));

    public void Dispose()
    {
    }

    // Windows 11's loopbacks come in pairs, such as "Default App Loopback (A)" and "(B)". What one is sent, the other gives.
    [GeneratedRegex(@"(?<=Loopback.*[ (0-9])[AB](?=\)?$)")]
    private static partial Regex LoopbackSide();

    private MidiPort[] List(bool inputs)
    {
        string[] names = [.. Enumerable.Range(0, system.CountDevices(inputs)).Select(index => system.NameOf(inputs, index).ToString())];
        return (inputs ? inputTwins : outputTwins).Number(Array.ConvertAll(names, name =>
        {
            string partner = LoopbackSide().Replace(name, side => side.Value == "A" ? "B" : "A");
            return MidiPort.Classify(name, name, looksLikeHardware: true) with
            {
                Plugging = pluggings.GetValueOrDefault(name),
                ReturnsAt = partner != name && names.Contains(partner) ? partner : null,
            };
        }));
    }

    private int HashNames(bool inputs)
    {
        var hash = default(HashCode);
        for (int index = 0, count = system.CountDevices(inputs); index < count; index++)
        {
            hash.AddBytes(MemoryMarshal.AsBytes(system.NameOf(inputs, index)));
        }

        return hash.ToHashCode();
    }

    // Ports are opened by number, and the numbers shift whenever one comes or goes.
    private int IndexOf(MidiPort port, bool inputs) =>
        Array.IndexOf(List(inputs), port) is >= 0 and int index ? index : throw new IOException("It has gone.");

    private WinMmPort Keep(MidiPort port, WinMmPort opened)
    {
        open.Add((port.Id, opened));
        return opened;
    }
}
