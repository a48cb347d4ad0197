using CasioEmu.Sound.Notes;

namespace CasioEmu.Sound.VectorEngine.Zones;

/// <summary>A modulator's input and the curve that it passes through (SoundFont 2.04, section 8.2).</summary>
internal readonly record struct ModulatorSource(ushort Bits)
{
    // Values of Input. Controller n is Controller + n.
    public const int None = 0;
    public const int Velocity = 2;
    public const int Key = 3;
    public const int KeyPressure = 10;
    public const int ChannelPressure = 13;
    public const int PitchWheel = 14;
    public const int PitchWheelRange = 16;
    public const int Link = 127;
    public const int Controller = 128;

    private const int SevenBitSteps = 128;
    private const int FourteenBitSteps = 16384;

    private enum Curve
    {
        Linear,
        Concave,
        Convex,
        Switch,
    }

    public int Input => Bits & 0xFF;

    /// <summary>Section 8.2.1 rules out bank select, data entry, parameter numbers and the mode messages.</summary>
    public bool IsValid => Shape <= Curve.Switch && (Input >= Controller
        ? Input - Controller is not (0 or 6 or 32 or 38 or (>= 98 and <= 101) or >= 120)
        : Input is None or Velocity or Key or KeyPressure or ChannelPressure or PitchWheel or PitchWheelRange or Link);

    /// <summary>Whether the input can change while a note sounds.</summary>
    public bool IsLive => Input is >= Controller or ChannelPressure or PitchWheel or PitchWheelRange;

    private bool IsFalling => (Bits & 0x100) != 0;

    private bool IsBipolar => (Bits & 0x200) != 0;

    private Curve Shape => (Curve)(Bits >> 10);

    public float Read(in NoteRequest note) => Input switch
    {
        None => 1,
        Velocity => Map(note.Velocity, SevenBitSteps),
        Key => Map(note.Key, SevenBitSteps),
        ChannelPressure => Map(note.Controls[ModulatorInputs.Pressure], SevenBitSteps),
        PitchWheel => Map(note.Controls[ModulatorInputs.PitchWheel], FourteenBitSteps),
        PitchWheelRange => Map(note.Controls[ModulatorInputs.PitchWheelRange], SevenBitSteps),
        >= Controller => Map(note.Controls[Input - Controller], SevenBitSteps),

        // No model receives polyphonic key pressure.
        _ => Map(0),
    };

    /// <summary>Takes a position from 0 to 1 through the direction, the polarity and the curve.</summary>
    public float Map(float position)
    {
        position = Math.Clamp(IsFalling ? 1 - position : position, 0, 1);
        if (Shape == Curve.Switch)
        {
            return position >= 0.5f ? 1 : IsBipolar ? -1 : 0;
        }

        return IsBipolar ? MathF.CopySign(Bend(Math.Abs((2 * position) - 1)), position - 0.5f) : Bend(position);
    }

    private static float Convex(float x) => Math.Max(1 + (GeneratorUnits.CurvePerDoubling * MathF.Log2(x)), 0);

    /// <summary>A unipolar input reaches 1 at its top, and a bipolar one is exactly 0 at its centre.</summary>
    private float Map(int value, int steps) => Map((float)value / (IsBipolar ? steps : steps - 1));

    private float Bend(float x) => Shape switch
    {
        Curve.Concave => 1 - Convex(1 - x),
        Curve.Convex => Convex(x),
        _ => x,
    };
}
