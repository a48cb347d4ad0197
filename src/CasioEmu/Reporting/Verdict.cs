namespace CasioEmu.Reporting;

/// <summary>What the instrument did with a message: took it, or ignored it for this reason.</summary>
internal enum Verdict
{
    Accepted,

    /// <summary>The model's manual does not list the message under Receive.</summary>
    NotListed,

    /// <summary>The manual marks this lower byte "Receive: Ignored".</summary>
    IgnoredLsb,

    /// <summary>Data Entry with the RPN at Null, as after an NRPN.</summary>
    NoRpnSelected,
    UnknownRpn,

    /// <summary>The damper or coarse tuning, on a part whose timbre type is Drum.</summary>
    DrumPart,

    /// <summary>A strict instrument has no such program.</summary>
    UnknownTone,
    OtherManufacturer,
    OtherModel,
    OtherDevice,
    OtherMemoryArea,
    UnknownAction,
    UnknownParameter,

    /// <summary>The parameter set, block or index is not 0, and every parameter is a single item.</summary>
    NoSuchItem,
    ReadOnly,
    WrongLength,
    OutOfRange,
}

internal static class Verdicts
{
    /// <summary>Why the message was ignored, as the end of a sentence.</summary>
    public static string Reason(this Verdict verdict) => verdict switch
    {
        Verdict.NotListed => "the manual does not list it",
        Verdict.IgnoredLsb => "the manual says that this LSB is ignored",
        Verdict.NoRpnSelected => "no RPN is selected",
        Verdict.UnknownRpn => "the manual does not list the selected RPN",
        Verdict.DrumPart => "the part is a drum part",
        Verdict.UnknownTone => "the program is not in the tone list",
        Verdict.OtherManufacturer => "it is for another manufacturer",
        Verdict.OtherModel => "its model ID is not 17 03",
        Verdict.OtherDevice => "it is for another device ID",
        Verdict.OtherMemoryArea => "its memory area is not 03",
        Verdict.UnknownAction => "its action is neither IPR nor IPS",
        Verdict.UnknownParameter => "the model has no such parameter",
        Verdict.NoSuchItem => "its parameter set, block and index must be 0",
        Verdict.ReadOnly => "the parameter can only be read",
        Verdict.WrongLength => "its length is wrong",
        Verdict.OutOfRange => "its value is out of range",
        _ => "",
    };
}
