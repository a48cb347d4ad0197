using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Desktop.Storage;

/// <summary>How a value is kept in a JSON file.</summary>
/// <param name="Contents">What the file holds, in the plural: "settings".</param>
/// <param name="Version">The one that is written, and the latest that is read.</param>
/// <param name="Standard">What applies without a file.</param>
/// <param name="Read">May throw <see cref="JsonException"/> for a file that is damaged.</param>
/// <param name="Write">Writes over the entries that were read, so that those which mean nothing to this version stay.</param>
internal sealed record JsonFormat<T>(string Contents, int Version, T Standard, Func<Entries, T> Read, Action<T, JsonObject> Write);

/// <summary>A value in a versioned file. It never writes over one that it could not read. For the window's thread.</summary>
internal class JsonStore<T>
    where T : class, IEquatable<T>
{
    public const string VersionName = "version";

    private const int LargestFileBytes = 1 << 20;

    // People read this file, so letters outside ASCII stay as they are.
    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly string path;
    private readonly JsonFormat<T> format;
    private readonly Action<string> warn;
    private JsonObject json = Entries.NewObject();
    private T saved;
    private Task saving = Task.CompletedTask;
    private bool mayWrite = true;
    private bool hasFailed;

    /// <param name="path">The file, which need not exist.</param>
    /// <param name="format">Its entries.</param>
    /// <param name="warn">Given a line for the user, on any thread.</param>
    public JsonStore(string path, JsonFormat<T> format, Action<string> warn)
    {
        (this.path, this.format, this.warn) = (path, format, warn);
        saved = Current = Load() ?? format.Standard;
    }

    public T Current { get; set; }

    /// <summary>Writes the file on another thread, if anything has changed. The task ends when every write has.</summary>
    public Task SaveAsync()
    {
        if (mayWrite && !Current.Equals(saved))
        {
            saved = Current;
            json[VersionName] = format.Version;
            format.Write(saved, json);
            string text = json.ToJsonString(Readable) + Environment.NewLine;
            saving = saving.ContinueWith(_ => Write(text), TaskScheduler.Default);
        }

        return saving;
    }

    private T? Load()
    {
        try
        {
            return Path.Exists(path) ? Read() : null;
        }
        catch (JsonException damage)
        {
            SetAside(damage.LineNumber is long line ? $"damaged at line {line + 1}" : "damaged");
        }
        catch (Exception fault) when (FileFailure.Is(fault))
        {
            LeaveAlone($"cannot be read ({fault.Message.TrimEnd('.')})");
        }

        return null;
    }

    private T? Read()
    {
        bool isTooLarge = File.Exists(path) && new FileInfo(path).Length > LargestFileBytes;
        json = Entries.Parse(isTooLarge ? throw new JsonException() : File.ReadAllText(path));
        var file = new Entries(json, complaint => warn($"In {path}, {complaint}"));

        // A version that is no number counts as newer, since only a later CasioEmu can have written it.
        if (file.Read(VersionName, false, text => !IsKnown(text)))
        {
            LeaveAlone("is from a newer CasioEmu");
            return null;
        }

        return format.Read(file);
    }

    private bool IsKnown(string version) =>
        double.TryParse(version, CultureInfo.InvariantCulture, out double number) && number <= format.Version;

    private void SetAside(string state)
    {
        json = Entries.NewObject();
        if (DamagedFile.SetAside(path) is { } aside)
        {
            warn($"The file of {format.Contents} is {state}, so the defaults apply. It has been set aside as {aside}.");
        }
        else
        {
            LeaveAlone($"is {state}");
        }
    }

    private void LeaveAlone(string state)
    {
        mayWrite = false;
        warn($"{path} {state}. It stays as it is: the defaults apply, and changes are not saved.");
    }

    private void Write(string text)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            AtomicFile.WriteAllBytes(path, Encoding.UTF8.GetBytes(text));
            hasFailed = false;
        }
        catch (Exception fault) when (FileFailure.Is(fault))
        {
            if (!hasFailed)
            {
                warn($"The {format.Contents} are not saved. {fault.Message}");
            }

            hasFailed = true;
        }
    }
}
