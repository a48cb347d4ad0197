using System.Runtime.CompilerServices;
using System.Text;

namespace CasioEmu.Plugin.Vst3.Abi;

// The structures in which a VST3 plug-in describes itself. Only the host reads most of their fields.
#pragma warning disable CS0649

[InlineArray(Capacity)]
internal struct String128
{
    private const int Capacity = 128;

    // Not char, which the runtime would want to marshal.
    private ushort first;

    public static String128 Of(ReadOnlySpan<char> text)
    {
        String128 result = default;
        for (int i = 0; i < Math.Min(text.Length, Capacity - 1); i++)
        {
            result[i] = text[i];
        }

        return result;
    }
}

internal static unsafe class FixedText
{
    /// <summary>Into a field that is zeroed, and longer than the text.</summary>
    public static void Write(byte* field, string text) => Encoding.ASCII.GetBytes(text, new Span<byte>(field, text.Length));

    /// <inheritdoc cref="Write(byte*, string)"/>
    public static void Write(char* field, string text) => text.CopyTo(new Span<char>(field, text.Length));
}

internal unsafe struct FactoryInfo
{
    public const int Unicode = 1 << 4;

    public fixed byte Vendor[64];
    public fixed byte Url[256];
    public fixed byte Email[128];
    public int Flags;
}

internal unsafe struct ClassInfo
{
    public fixed byte Id[16];
    public int Cardinality;
    public fixed byte Category[32];
    public fixed byte Name[64];
}

internal unsafe struct ClassInfo2
{
    public ClassInfo Basics;
    public uint Flags;
    public fixed byte SubCategories[128];
    public fixed byte Vendor[64];
    public fixed byte Version[64];
    public fixed byte SdkVersion[64];
}

internal unsafe struct ClassInfoUnicode
{
    public fixed byte Id[16];
    public int Cardinality;
    public fixed byte Category[32];
    public fixed char Name[64];
    public uint Flags;
    public fixed byte SubCategories[128];
    public fixed char Vendor[64];
    public fixed char Version[64];
    public fixed char SdkVersion[64];
}

internal enum BusMedia
{
    Audio,
    Events,
}

internal enum BusDirection
{
    Input,
    Output,
}

internal struct BusInfo
{
    public const uint DefaultActive = 1;

    public BusMedia Media;
    public BusDirection Direction;
    public int ChannelCount;
    public String128 Name;

    /// <summary>0 is a main bus.</summary>
    public int Type;
    public uint Flags;
}

internal struct RoutingInfo
{
    public BusMedia Media;
    public int Bus;
    public int Channel;
}

[Flags]
internal enum ParameterTraits
{
    CanAutomate = 1 << 0,
    IsReadOnly = 1 << 1,
    IsList = 1 << 3,
    IsHidden = 1 << 4,
    IsProgramChange = 1 << 15,
}

internal struct ParameterInfo
{
    public uint Id;
    public String128 Title;
    public String128 ShortTitle;
    public String128 Units;

    /// <summary>One less than its values, or 0 if it is continuous.</summary>
    public int StepCount;
    public double DefaultNormalized;
    public int UnitId;
    public ParameterTraits Flags;
}

internal struct UnitInfo
{
    public const int Root = 0;
    public const int None = -1;

    public int Id;
    public int ParentId;
    public String128 Name;
    public int ProgramListId;
}

internal struct ProgramListInfo
{
    public int Id;
    public String128 Name;
    public int ProgramCount;
}
