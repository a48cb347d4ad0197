using CasioEmu.Files.Text;

namespace CasioEmu.Cli.Dump;

/// <summary>One parameter, and the piano's reply if it gave one.</summary>
internal sealed record Reading(PianoParameter Parameter, Reply? Reply)
{
    /// <summary>The stored value, if it is one that the panel has words for.</summary>
    public int? Value => Reply is { IsAsExpected: true } ? Reply.Value : null;

    /// <summary>The reply can be sent back to the piano, even if CasioEmu does not understand it.</summary>
    public bool CanBeSaved => Reply?.DataBytes > 0;
}

/// <summary>A place where the piano's answers are not what CasioEmu assumes.</summary>
/// <param name="Kind">A word for scripts.</param>
/// <param name="Parameter">Null for a message that nothing asked for.</param>
/// <param name="Text">What differs.</param>
/// <param name="Received">The piano's bytes in hex, or null if it sent none.</param>
internal sealed record Difference(string Kind, PianoParameter? Parameter, string Text, string? Received)
{
    /// <summary>The request in hex.</summary>
    public string? Sent(int deviceId) => Parameter is null ? null : HexText.Format(Parameter.Ipr(deviceId));
}

/// <summary>All that a piano has answered.</summary>
/// <param name="Model">Null if it is none that CasioEmu knows.</param>
/// <param name="Identity">Its reply to the request for its model.</param>
/// <param name="Readings">Every parameter that can be written, in the manual's order.</param>
/// <param name="Strays">Casio's messages that answered no request, in hex.</param>
internal sealed record PianoDump(PianoModel? Model, Reply Identity, IReadOnlyList<Reading> Readings, IReadOnlyList<string> Strays)
{
    public IEnumerable<Difference> Differences => (Model is null ? [UnknownModel()] : Array.Empty<Difference>())
        .Concat(Readings.Select(DifferenceOf).OfType<Difference>())
        .Concat(Strays.Select(hex => new Difference("unasked", null, "It answers no request.", hex)));

    /// <summary>The contents of a <c>.syx</c> file: the piano's own IPS messages.</summary>
    public byte[] ToSysEx()
    {
        // Spec writes push into Patch, so Patch goes last. But Reverb Type turns the reverb on, so a hall that is off follows it.
        static int Turn(Reading reading) => reading switch
        {
            { Parameter.Name: "hall-simulator", Value: 0 } => 2,
            { Parameter.Category: "Patch" } => 1,
            _ => 0,
        };

        return [.. Readings.Where(reading => reading.CanBeSaved).OrderBy(Turn).SelectMany(reading => reading.Reply!.ForAnyDevice())];
    }

    private static Difference? DifferenceOf(Reading reading) => reading.Reply switch
    {
        null => new("no-reply", reading.Parameter, "No reply, though it was asked twice.", null),
        { HasExpectedLength: false } reply => new(
            "length", reading.Parameter, $"Another length: {reply.DataBytes} data bytes, for one value of {reply.ExpectedDataBytes}.", reply.Hex),
        { IsAsExpected: false } reply => new(
            "range", reading.Parameter, $"The stored value {reply.Value} is out of range: it takes {reading.Parameter.Range}.", reply.Hex),
        _ => null,
    };

    private Difference UnknownModel() => new(
        "model",
        PianoModel.All[0].GetParameter("model"),
        $"An unknown model. It was asked for the parameters of the {PianoModel.All[0].Title}.",
        Identity.Hex);
}
