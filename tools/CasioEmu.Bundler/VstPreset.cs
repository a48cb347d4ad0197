using System.Text;
using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Vst3.Abi;

namespace CasioEmu.Bundler;

/// <summary>A .vstpreset file: a header, the component's state, and a list that points to that state.</summary>
internal static class VstPreset
{
    private const int FormatVersion = 1;
    private const long HeaderBytes = 48;

    public static byte[] Of(FactoryPreset preset)
    {
        byte[] state = new PluginState(preset.Steps()).ToUtf8();
        using var bytes = new MemoryStream();
        using var file = new BinaryWriter(bytes);
        file.Write("VST3"u8);
        file.Write(FormatVersion);
        file.Write(Encoding.ASCII.GetBytes(Tuid.PianoClassText));
        file.Write(HeaderBytes + state.Length);
        file.Write(state);

        file.Write("List"u8);
        file.Write(1);
        file.Write("Comp"u8);
        file.Write(HeaderBytes);
        file.Write(state.LongLength);
        return bytes.ToArray();
    }
}
