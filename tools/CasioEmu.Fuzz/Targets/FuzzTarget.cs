namespace CasioEmu.Fuzz.Targets;

/// <summary>A reader to fuzz. Any exception that leaves <see cref="Run"/> is a fault.</summary>
internal abstract class FuzzTarget
{
    public static IReadOnlyDictionary<string, Func<FuzzTarget>> All { get; } = new Dictionary<string, Func<FuzzTarget>>
    {
        ["stream"] = () => new StreamTarget(),
        ["midi-file"] = () => new MidiFileTarget(),
        ["sysex"] = () => new SysExTarget(),
        ["state"] = () => new StateTarget(),
        ["sf2"] = () => new SoundFontTarget(),
        ["sf3"] = () => new CompressedFontTarget(),
    };

    public virtual int MaxBytes => 4096;

    public static void Require(bool holds, string rule)
    {
        if (!holds)
        {
            throw new BrokenRuleException($"Broken rule: {rule}");
        }
    }

    public abstract IEnumerable<byte[]> Seeds();

    public abstract void Run(byte[] input);
}

internal sealed class BrokenRuleException(string message) : Exception(message);
