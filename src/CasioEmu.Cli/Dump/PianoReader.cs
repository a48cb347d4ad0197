using System.Globalization;
using CasioEmu.Devices.Systems;
using CasioEmu.Files.Text;
using CasioEmu.Midi;

namespace CasioEmu.Cli.Dump;

/// <summary>
/// Asks a piano for its model and then for each parameter, one IPR at a time. It sends nothing else. A reply counts for the
/// parameter whose address it carries, so one that is late cannot be taken for another's.
/// </summary>
internal sealed class PianoReader(IMidiCable cable, int deviceId, TimeSpan timeout, TimeProvider time, CancellationToken stopping)
{
    private const byte CasioId = 0x44;
    private const int MostStrays = 8;

    // A piano that has answered quickly is not waited for so long when it passes over a parameter.
    private const int PatienceInRoundTrips = 10;
    private const int LeastShareOfTimeout = 6;

    private static readonly TimeSpan StopCheckInterval = TimeSpan.FromMilliseconds(50);
    private static readonly PianoParameter ModelParameter = PianoModel.All[0].GetParameter("model");

    private readonly Dictionary<PianoParameter, Reply?> replies = [];
    private readonly List<string> strays = [];
    private int? pianosId;
    private TimeSpan slowest;
    private bool hasHeardMusic;

    private TimeSpan ShortPatience =>
        new(Math.Clamp(PatienceInRoundTrips * slowest.Ticks, timeout.Ticks / LeastShareOfTimeout, timeout.Ticks));

    /// <exception cref="IOException">The piano does not answer, or stops answering.</exception>
    public PianoDump Read()
    {
        Reply identity = Ask(ModelParameter, timeout) ?? throw new IOException(WhyNoAnswer());
        pianosId = identity.DeviceId;
        PianoModel? model = PianoModel.All.FirstOrDefault(known => known.Number is not null && known.Number == identity.Value);

        // The first model has every parameter that any has.
        PianoParameter[] parameters = [.. (model ?? PianoModel.All[0]).Parameters.Where(row => row is { Id: not null, IsReadOnly: false })];
        Array.ForEach(parameters, AskOrCheckOnPiano);

        // A message may have been lost or damaged on its way, so nothing is held against the piano at the first asking.
        Array.ForEach(Array.FindAll(parameters, row => replies[row] is not { IsAsExpected: true }), AskOrCheckOnPiano);
        if (!HaveAllAnswered())
        {
            Listen(timeout, HaveAllAnswered);
            CheckOnPiano();
        }

        return new PianoDump(model, identity, Array.ConvertAll(parameters, row => new Reading(row, replies[row])), strays);

        bool HaveAllAnswered() => !replies.ContainsValue(null);
    }

    private void AskOrCheckOnPiano(PianoParameter parameter)
    {
        if (Ask(parameter, ShortPatience) is null)
        {
            CheckOnPiano();
        }
    }

    /// <summary>Tells a parameter that the piano passes over from a piano that has gone.</summary>
    private void CheckOnPiano()
    {
        int count = replies.Count(pair => pair.Key != ModelParameter && pair.Value is not null);
        if (Ask(ModelParameter, timeout) is null)
        {
            throw new IOException(
                $"The piano stopped answering after {count} parameters, so nothing is saved. Check its cable and its power.");
        }
    }

    private Reply? Ask(PianoParameter parameter, TimeSpan patience)
    {
        replies[parameter] = null;
        long start = time.GetTimestamp();
        cable.Send(parameter.Ipr(deviceId));
        if (Listen(patience, () => replies[parameter] is not null))
        {
            slowest = new TimeSpan(Math.Max(slowest.Ticks, time.GetElapsedTime(start).Ticks));
        }

        return replies[parameter];
    }

    private bool Listen(TimeSpan patience, Func<bool> isDone)
    {
        for (long start = time.GetTimestamp(); !isDone() && time.GetElapsedTime(start) < patience;)
        {
            stopping.ThrowIfCancellationRequested();
            if (cable.Receive(StopCheckInterval) is { } message)
            {
                Take(message);
            }
        }

        return isDone();
    }

    private void Take(byte[] message)
    {
        if (message is not [Wire.SysExStart, CasioId, ..])
        {
            hasHeardMusic = true;
            return;
        }

        foreach (PianoParameter parameter in replies.Keys)
        {
            if (Reply.To(parameter, message) is { } reply && reply.DeviceId == (pianosId ?? reply.DeviceId))
            {
                replies[parameter] = reply;
                return;
            }
        }

        // A setting that is changed on the panel meanwhile may be announced before its turn has come.
        bool isKnown = PianoModel.All[0].Parameters.Any(row => row.Id is not null && Reply.To(row, message)?.DeviceId == (pianosId ?? -1));
        if (HexText.Format(message) is var hex && !isKnown && strays.Count < MostStrays && !strays.Contains(hex))
        {
            strays.Add(hex);
        }
    }

    private string WhyNoAnswer()
    {
        string lead = string.Create(CultureInfo.InvariantCulture, $"No piano answered within {timeout.TotalSeconds} s.");
        string port = strays.Contains(HexText.Format(ModelParameter.Ipr(deviceId))) ? "the ports are a loopback, as the request came back"
            : hasHeardMusic ? "--midi-out is not the piano's port, though something plays on --midi-in"
            : "a port is not the piano's ('casioemu devices' lists them)";
        string id = deviceId == Reply.AnyDevice ? "it does not take the device ID 7FH (try --device-id 10H)" : $"its device ID is not {deviceId:X2}H";
        string heard = strays is [string first, ..] ? $" This came instead: {first}" : "";
        return $"{lead} Likely causes: {port}; {id}; or it is a CDP, which has no such messages.{heard}";
    }
}
