using CasioEmu.FrontPanel;
using CasioEmu.Parameters;
using CasioEmu.SystemExclusive;

namespace CasioEmu;

/// <summary>One setting of a model. A stored value is the number that an IPS carries; the panel shows it in words.</summary>
public sealed class PianoParameter
{
    private readonly Parameter row;

    internal PianoParameter(Parameter row) => this.row = row;

    /// <summary>As <see cref="Instrument.Set(string, string)"/> takes it: <c>hall-simulator</c>.</summary>
    public string Name => field ??= row.Name;

    /// <summary>As the manual prints it: "Hall Simulator".</summary>
    public string Title => row.Title;

    /// <summary>The heading that it stands under in a list: "Keyboard", "Tuning", "Reverb" and so on.</summary>
    public string Topic => row.Topic.ToString();

    /// <summary>The manual's list that holds it: "System", "Patch" or "Spec". No IPR or IPS reaches one that is "Panel".</summary>
    public string Category => row.Category.ToString();

    /// <summary>Its ID in an IPR or IPS, or null if none reaches it.</summary>
    public int? Id => row.Category == Parameters.Category.Panel ? null : row.WireId;

    /// <summary>The width of its value in an IPS, or null if none reaches it.</summary>
    public int? Bits => Id is null ? null : row.Bits;

    /// <summary>It can only be read.</summary>
    public bool IsReadOnly => row.IsReadOnly;

    /// <summary>The stored value at power-on.</summary>
    public int Default => row.Default;

    /// <summary>The lowest stored value that the manual prints. Its range can be wider than <see cref="Values"/>.</summary>
    public int Min => row.Min;

    /// <summary>The highest stored value that the manual prints.</summary>
    public int Max => row.Max;

    /// <summary>The stored values that the panel offers, in its order.</summary>
    public IReadOnlyList<int> Values => field ??= row.Scale is ChoiceScale list
        ? [.. list.Choices.Select(choice => choice.Value)]
        : [.. Enumerable.Range(row.Scale.Lowest, row.Scale.Highest - row.Scale.Lowest + 1)];

    /// <summary>Its values are names in a list, rather than numbers or keys.</summary>
    public bool IsList => row.Scale is ChoiceScale;

    /// <summary>"Hz", "cents", or empty.</summary>
    public string Unit => (row.Scale as NumberScale)?.Unit ?? "";

    /// <summary>Its values in words, for an error or a listing: "415.5 to 465.9 Hz".</summary>
    public string Range => row.Scale.Describe();

    internal ParameterId Key => row.Id;

    /// <summary>Whether the instrument stores a value.</summary>
    /// <param name="value">Any number.</param>
    /// <returns>False outside its range, and in a gap of it.</returns>
    public bool Accepts(int value) => row.Accepts(value);

    /// <summary>A value for a display.</summary>
    /// <param name="value">A stored value.</param>
    /// <returns>"Berlin Hall", "+2" or "442.0".</returns>
    public string Label(int value) => row.Scale.Label(value);

    /// <summary>A value for a command line or a file.</summary>
    /// <param name="value">A stored value.</param>
    /// <returns><c>berlin-hall</c>, <c>+2</c> or <c>442.0</c>.</returns>
    public string Format(int value) => row.Scale.Format(value);

    /// <summary>Reads a value as a person types it.</summary>
    /// <param name="text">As <see cref="Label"/> or <see cref="Format"/> gives it.</param>
    /// <returns>The stored value.</returns>
    /// <exception cref="ArgumentException">It is none of the values. The message lists them.</exception>
    public int Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return row.Parse(text);
    }

    /// <summary>The Individual Parameter Request that asks for it.</summary>
    /// <param name="deviceId">0 to 127. Every instrument answers to 127.</param>
    /// <returns>The SysEx, from F0H to F7H.</returns>
    /// <exception cref="ArgumentException">No IPR reaches it, or the device ID is out of range.</exception>
    public byte[] Ipr(int deviceId = DeviceId.All) => ParameterMessage.Request(Reachable(deviceId), deviceId).ToArray();

    /// <summary>The Individual Parameter Send that sets it. It is also the reply to an IPR.</summary>
    /// <param name="value">A stored value, as from <see cref="Parse"/>.</param>
    /// <param name="deviceId">0 to 127. Every instrument answers to 127.</param>
    /// <returns>The SysEx, from F0H to F7H.</returns>
    /// <exception cref="ArgumentException">No IPS reaches it, or the value or the device ID is out of range.</exception>
    public byte[] Ips(int value, int deviceId = DeviceId.All)
    {
        CheckValue(value);
        return ParameterMessage.Send(Reachable(deviceId), value, deviceId).ToArray();
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal void CheckWrite(int value)
    {
        if (IsReadOnly)
        {
            throw new ArgumentException($"{Name} can only be read.");
        }

        CheckValue(value);
    }

    private void CheckValue(int value)
    {
        if (!Accepts(value))
        {
            throw new ArgumentException($"{value} is not a stored value of {Name}.");
        }
    }

    private Parameter Reachable(int deviceId) =>
        Id is null ? throw new ArgumentException($"{Name} is a panel setting, which no IPR or IPS reaches.")
        : deviceId is < 0 or > DeviceId.All ? throw new ArgumentException("The device ID must be 0 to 127.")
        : row;
}
