namespace CasioEmu.Devices.Tests.Support;

/// <summary>Starts the real program in a sandbox.</summary>
internal static class Casioemu
{
    /// <summary>What <c>serve</c> prints once every port is open.</summary>
    public const string Ready = "Ready.";

    public static string Path { get; } = System.IO.Path.Combine(AppContext.BaseDirectory, "casioemu");

    public static RunningProgram Start(Sandbox sandbox, params IEnumerable<string> arguments) => sandbox.Start(Path, arguments);

    /// <summary>Options that make every note a plain sine.</summary>
    public static string[] DrySines(Sandbox sandbox) => ["--dry", "--soundfont", Sines.WriteFont(sandbox.File("sines.sf2"))];

    public static RunningProgram Serve(Sandbox sandbox, params IEnumerable<string> arguments)
    {
        RunningProgram serve = Start(sandbox, ["serve", .. DrySines(sandbox), .. arguments]);
        serve.WaitFor(Ready);
        return serve;
    }
}
