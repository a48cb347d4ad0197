using System.Text;
using System.Text.RegularExpressions;

namespace CasioEmu.TestKit;

/// <summary>
/// Debian's kernel in QEMU, with the ALSA sequencer and two USB-MIDI keyboards. It has no network. It sees this machine's
/// <c>/usr</c>, the tests' build as <c>/app</c>, and the sandbox as <c>/share</c>. <c>usb-vm/init</c> has its commands.
/// </summary>
public sealed partial class UsbVm
{
    /// <summary>Emulated, everything takes many times as long.</summary>
    public static readonly TimeSpan Limit = 5 * Patiently.Limit;

    private readonly Sandbox sandbox;
    private readonly RunningProgram qemu;
    private int commands;

    public UsbVm(Sandbox sandbox)
    {
        this.sandbox = sandbox;
        Array.ForEach(["qemu-system-x86_64", "busybox", "cpio", "amidi", "apt-get"], name => Needs.Program(name));
        string image = Path.Combine(Needs.RepositoryRoot, "artifacts", "usb-vm");
        RunningProgram making =
            sandbox.Start(Path.Combine(Needs.RepositoryRoot, "tests/CasioEmu.TestKit/Servers/usb-vm/make-image"), image);
        Needs.That(making.WaitForExit(Limit) == 0, $"The kernel could not be fetched. {making.Errors}");
        sandbox.Run("mkfifo", ToSerialPort, FromSerialPort);

        static string[] Folder(string path, string tag) =>
            ["-virtfs", $"local,path={path},mount_tag={tag},security_model=none,multidevs=remap{(tag == "share" ? "" : ",readonly=on")}"];

        // The time limit ends a guest whose test run was killed.
        qemu = sandbox.Start("timeout",
        [
            "1800", "qemu-system-x86_64", "-accel", "tcg", "-cpu", "Nehalem", "-m", "1500", "-nodefaults", "-display", "none", "-no-reboot",
            "-kernel", Path.Combine(image, "vmlinuz"), "-initrd", Path.Combine(image, "initrd"),
            "-append", "console=ttyS0 loglevel=0 panic=-1 mitigations=off", "-serial", "stdio", "-serial", $"pipe:{sandbox.File("serial")}",
            .. Folder("/usr", "usr"), .. Folder(AppContext.BaseDirectory, "app"), .. Folder(sandbox.Environment["DOTNET_ROOT"], "dotnet"),
            .. Folder(sandbox.File(""), "share"),
        ]);
        AwaitCommand("the guest to boot");
    }

    /// <summary>A named pipe to the guest's <c>/dev/ttyS1</c>.</summary>
    public string ToSerialPort => sandbox.File("serial.in");

    /// <summary>A named pipe from the guest's <c>/dev/ttyS1</c>.</summary>
    public string FromSerialPort => sandbox.File("serial.out");

    /// <summary>Runs one line in the guest's shell, and returns what it printed. It must succeed.</summary>
    public string Run(string line)
    {
        // A terminal takes short lines only. The guest remembers a file's length, so each command has a new one.
        File.WriteAllText(sandbox.File($"command-{commands}"), line);
        qemu.Write(Encoding.ASCII.GetBytes($". /share/command-{commands}\n"));
        return AwaitCommand(line);
    }

    [GeneratedRegex(@"\G(.*?)@done (\d+)\n", RegexOptions.Singleline)]
    private static partial Regex Ended();

    private string AwaitCommand(string what)
    {
        int index = commands++;
        Patiently.Until(() => qemu.HasExited || Ended().Count(qemu.Output) > index, what, () => qemu.Output, Limit);
        Match? result = Ended().Matches(qemu.Output).ElementAtOrDefault(index);
        return result?.Groups[2].Value == "0"
            ? result.Groups[1].Value
            : throw new InvalidOperationException($"The guest failed at: {what}\n{result?.Value ?? qemu.Output}{qemu.Errors}");
    }
}
