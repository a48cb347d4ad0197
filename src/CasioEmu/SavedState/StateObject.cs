using System.Text.Json;
using CasioEmu.Files.Text;

namespace CasioEmu.SavedState;

/// <summary>One JSON object of a saved state. Whatever is missing, wrong or left over is damage, and is named by its path.</summary>
internal sealed class StateObject
{
    private const int LongestQuote = 40;

    private readonly string path;
    private readonly Dictionary<string, JsonElement> unread = [];

    public StateObject(JsonElement element, string path)
    {
        this.path = path;
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw Damaged($"{(path.Length == 0 ? "it" : path.TrimEnd('.'))} is no JSON object");
        }

        foreach (JsonProperty member in element.EnumerateObject())
        {
            if (!unread.TryAdd(member.Name, member.Value))
            {
                throw Wrong(member.Name, "stands twice");
            }
        }
    }

    public static InvalidDataException Damaged(string cause, Exception? inner = null) =>
        new($"The saved state is damaged: {cause}.", inner);

    public static string Quote(string text) => SafeText.Clean(text.Length > LongestQuote ? $"{text[..LongestQuote]}..." : text);

    public InvalidDataException Wrong(string key, string fault) => Damaged($"{path}{Quote(key)} {fault}");

    public bool Has(string key) => unread.ContainsKey(key);

    public bool HasObject(string key) => unread.TryGetValue(key, out JsonElement value) && value.ValueKind == JsonValueKind.Object;

    public StateObject Object(string key) => new(Take(key), $"{path}{key}.");

    public string Text(string key) => TextOrNull(key) ?? throw Wrong(key, "is no text");

    public string? TextOrNull(string key) =>
        Take(key) is { ValueKind: JsonValueKind.String or JsonValueKind.Null } value ? value.GetString() : throw Wrong(key, "is no text");

    public int Number(string key, int min, int max) =>
        Take(key) is { ValueKind: JsonValueKind.Number } value && value.TryGetInt32(out int number) && number >= min && number <= max
            ? number
            : throw Wrong(key, FormattableString.Invariant($"is no whole number from {min} to {max}"));

    public bool Switch(string key) =>
        Take(key) is { ValueKind: JsonValueKind.True or JsonValueKind.False } value
            ? value.GetBoolean()
            : throw Wrong(key, "is neither true nor false");

    /// <summary>Call it when all that belongs here has been read.</summary>
    public void Close()
    {
        if (unread.Count > 0)
        {
            throw Wrong(unread.Keys.First(), "is unknown");
        }
    }

    private JsonElement Take(string key) => unread.Remove(key, out JsonElement value) ? value : throw Wrong(key, "is missing");
}
