namespace CasioEmu.Cli.Options;

/// <summary>One <c>NAME=VALUE</c> of a command line.</summary>
internal sealed record Setting(PianoParameter Parameter, int Value)
{
    /// <exception cref="ArgumentException">It is wrong. The message lists what is valid.</exception>
    public static Setting Parse(PianoModel model, string text)
    {
        if (text.Split('=', 2) is not [var name, var value])
        {
            throw new ArgumentException($"A setting is NAME=VALUE, as in tuning=442, not '{text}'.");
        }

        PianoParameter parameter = model.GetParameter(name);
        return parameter.IsReadOnly
            ? throw new ArgumentException($"{parameter.Name} can only be read.")
            : new Setting(parameter, parameter.Parse(value));
    }

    public override string ToString() => $"{Parameter.Name}={Parameter.Format(Value)}";
}
