namespace CasioEmu.Plugin.Vst3.Abi;

/// <summary>What a VST3 method returns. The failures are COM's on Windows.</summary>
internal static class TResult
{
    public const int Ok = 0;
    public const int False = 1;

    public static int NoInterface => OperatingSystem.IsWindows() ? unchecked((int)0x80004002) : -1;

    public static int InvalidArgument => OperatingSystem.IsWindows() ? unchecked((int)0x80070057) : 2;

    public static int NotImplemented => OperatingSystem.IsWindows() ? unchecked((int)0x80004001) : 3;

    public static int InternalError => OperatingSystem.IsWindows() ? unchecked((int)0x80004005) : 4;

    public static int Of(bool isTrue) => isTrue ? Ok : False;

    public static int Of(Exception error) => error switch
    {
        ArgumentException => InvalidArgument,
        InvalidDataException => False,
        _ => InternalError,
    };

    /// <summary>Gives the host an answer through its pointer. No answer means that it asked for something that is not there.</summary>
    public static unsafe int Give<T>(T* target, T? value)
        where T : unmanaged
    {
        if (target == null || value is null)
        {
            return InvalidArgument;
        }

        *target = value.Value;
        return Ok;
    }
}
