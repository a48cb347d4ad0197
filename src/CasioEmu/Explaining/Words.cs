using System.Globalization;
using CasioEmu.Midi.Messages;
using CasioEmu.Parameters;

namespace CasioEmu.Explaining;

/// <summary>Small phrases that the explanations share.</summary>
internal static class Words
{
    /// <summary>The name of an enum member with its words apart: "All Sound Off".</summary>
    public static string Of(Enum member) =>
        string.Concat(member.ToString().Select((letter, i) => i > 0 && char.IsUpper(letter) ? $" {letter}" : $"{letter}"));

    public static string Signed(double number) => number.ToString("+0.##;-0.##;0", CultureInfo.InvariantCulture);

    /// <summary>A value that is 0 at 40H, as the manuals' tables show it.</summary>
    public static string Centred(int value) => Signed(value - MidiValue.Centre);

    public static string Key(int key) => $"{KeyScale.NameOf(key)} ({key})";

    /// <summary>A stored value as the panel shows it.</summary>
    public static string Value(Parameter parameter, int value) =>
        $"{parameter.Scale.Label(value)} {(parameter.Scale as NumberScale)?.Unit}".TrimEnd();
}
