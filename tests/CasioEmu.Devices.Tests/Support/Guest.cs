namespace CasioEmu.Devices.Tests.Support;

/// <summary>
/// One virtual machine for a class of tests, with <c>casioemu serve --monitor</c> running in it as <c>$serve</c>. Emulated,
/// both take long to start.
/// </summary>
public sealed class Guest : IDisposable
{
    private readonly Lazy<UsbVm> vm;
    private int marked;

    public Guest() => vm = new(Boot);

    public Sandbox Sandbox { get; } = new();

    public UsbVm Vm => vm.Value;

    /// <summary>What <c>serve</c> has printed on either stream since <see cref="Begin"/>.</summary>
    public string Log => WholeLog[marked..];

    private string WholeLog => File.Exists(Sandbox.File("serve.log")) ? File.ReadAllText(Sandbox.File("serve.log")) : "";

    /// <summary>Starts a test with no keyboard plugged in, whatever the last one left.</summary>
    public void Begin()
    {
        Needs.SlowTests();
        Run("for n in 0 1; do [ -z \"$(card $n)\" ] || unplug $n; done");
        Patiently.Until(
            () => Count(WholeLog, "MIDI in: CASIO") == Count(WholeLog, "MIDI input 'CASIO"), "the keyboards to go", () => WholeLog);
        marked = WholeLog.Length;
    }

    public string Run(string line) => Vm.Run(line);

    public int Count(string text) => Count(Log, text);

    public void WaitFor(string text, int times = 1) => Patiently.Until(() => Count(text) >= times, $"\"{text}\"", () => Log);

    public void Dispose() => Sandbox.Dispose();

    private static int Count(string log, string text) => log.AsSpan().Count(text);

    private UsbVm Boot()
    {
        Sines.WriteFont(Sandbox.File("sines.sf2"));
        var booted = new UsbVm(Sandbox);
        booted.Run(
            "cp /share/sines.sf2 /tmp; /app/casioemu serve --audio null --buffer 4096 --rate 16000 --dry --soundfont /tmp/sines.sf2 "
            + "--set tuning=442 --monitor >>/share/serve.log 2>&1 & serve=$!");

        Patiently.Until(() => WholeLog.Contains(Casioemu.Ready, StringComparison.Ordinal), "serve", () => WholeLog, UsbVm.Limit);

        return booted;
    }
}
