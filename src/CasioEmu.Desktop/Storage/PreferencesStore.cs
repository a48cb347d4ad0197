using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CasioEmu.Files.SafeWriting;

namespace CasioEmu.Desktop.Storage;

/// <summary>The settings file. It never writes over one that it could not read. For the window's thread.</summary>
internal sealed class PreferencesStore
{
    private const int LargestFileBytes = 1 << 20;

    // People read this file, so letters outside ASCII stay as they are.
    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly string path;
    private readonly Action<string> warn;
    private JsonObject json = Entries.NewObject();
    private Preferences saved;
    private Task saving = Task.CompletedTask;
    private bool mayWrite = true;
    private bool hasFailed;

    /// <param name="path">The file, which need not exist.</param>
    /// <param name="warn">Given a line for the user, on any thread.</param>
    public PreferencesStore(string path, Action<string> warn)
    {
        (this.path, this.warn) = (path, warn);
        saved = Current = Load() ?? new Preferences();
    }

    public Preferences Current { get; set; }

    /// <summary>Writes the file on another thread, if anything has changed. The task ends when every write has.</summary>
    public Task SaveAsync()
    {
        if (mayWrite && Current != saved)
        {
            saved = Current;
            string text = PreferencesFormat.Write(saved, json).ToJsonString(Readable) + Environment.NewLine;
            saving = saving.ContinueWith(_ => Write(text), TaskScheduler.Default);
        }

        return saving;
    }

    private Preferences? Load()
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

    private Preferences? Read()
    {
        bool isTooLarge = File.Exists(path) && new FileInfo(path).Length > LargestFileBytes;
        json = Entries.Parse(isTooLarge ? throw new JsonException() : File.ReadAllText(path));
        var file = new Entries(json, complaint => warn($"In {path}, {complaint}"));
        if (PreferencesFormat.IsNewer(file))
        {
            LeaveAlone("is from a newer CasioEmu");
            return null;
        }

        return PreferencesFormat.Read(file);
    }

    private void SetAside(string state)
    {
        string aside = Enumerable.Range(1, int.MaxValue - 1).Select(count => $"{path}.damaged-{count}").First(name => !Path.Exists(name));
        if (FileFailure.Ignore(() => File.Move(path, aside)))
        {
            warn($"The settings file is {state}, so the defaults apply. It has been set aside as {aside}.");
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
                warn($"The settings are not saved. {fault.Message}");
            }

            hasFailed = true;
        }
    }
}
