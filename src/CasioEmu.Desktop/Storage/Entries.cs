using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CasioEmu.Desktop.Storage;

/// <summary>Reads a JSON object that a person may have edited. An entry that is wrong is reported, and costs no other.</summary>
internal sealed class Entries(JsonObject json, Action<string> complain)
{
    private const char Undecodable = '\uFFFD';

    public IEnumerable<string> Keys => json.Select(entry => entry.Key);

    /// <summary>Names match in any case, and of two with one name the later counts.</summary>
    /// <exception cref="JsonException">The text is not a JSON object.</exception>
    public static JsonObject Parse(string text)
    {
        using var document = JsonDocument.Parse(text, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        try
        {
            return Copy(document.RootElement) as JsonObject ?? throw new JsonException("It holds no JSON object.");
        }
        catch (InvalidOperationException halfACharacter)
        {
            throw new JsonException(halfACharacter.Message, halfACharacter);
        }
    }

    public static JsonObject NewObject() => new(new JsonNodeOptions { PropertyNameCaseInsensitive = true });

    public string? Text(string name) => Read<string?>(name, null, text =>
        text.Contains('\0') ? throw new ArgumentException("It holds a NUL character.") : text.Length == 0 ? null : text);

    public bool Switch(string name, bool fallback = false) =>
        Read(name, fallback, text => bool.TryParse(text, out bool isOn) ? isOn : throw new ArgumentException("It takes true or false."));

    public int Number(string name, int fallback, int lowest, int highest) => Read(name, fallback, text =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
        && decimal.IsInteger(number) && number >= lowest && number <= highest
            ? (int)number
            : throw new ArgumentException($"It takes a whole number from {lowest} to {highest}."));

    public T Choice<T>(string name, T fallback)
        where T : struct, Enum => Read(name, fallback, text =>
        Array.FindAll(Enum.GetValues<T>(), value => Match(text, value.ToString())) is [T found]
            ? found
            : throw new ArgumentException($"It takes {string.Join(", ", Enum.GetValues<T>().Select(Spell))}."));

    public static string Spell<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <param name="name">The entry.</param>
    /// <param name="fallback">For one that is absent, null or wrong.</param>
    /// <param name="parse">Throws <see cref="ArgumentException"/> with the reason.</param>
    public T Read<T>(string name, T fallback, Func<string, T> parse)
    {
        try
        {
            return json[name] switch
            {
                null => fallback,
                JsonValue value when value.ToString().Contains(Undecodable) => throw new ArgumentException("Save the file as UTF-8."),
                JsonValue value => parse(value.ToString()),
                _ => throw new ArgumentException("It takes a single value."),
            };
        }
        catch (ArgumentException wrong)
        {
            Ignore(name, wrong.Message);
            return fallback;
        }
    }

    public Entries Group(string name)
    {
        if (json[name] is not (null or JsonObject))
        {
            Ignore(name, "It takes entries in braces.");
        }

        return new Entries(json[name] as JsonObject ?? [], complain);
    }

    public void Ignore(string name, string reason) => complain($"\"{name}\" is ignored. {reason}");

    private static bool Match(string typed, string name) =>
        string.Concat(typed.Where(char.IsLetterOrDigit)).Equals(name, StringComparison.OrdinalIgnoreCase);

    private static JsonNode? Copy(JsonElement element)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            return element.ValueKind == JsonValueKind.String ? element.GetString() : JsonNode.Parse(element.GetRawText(), null, new()
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            });
        }

        JsonObject copy = NewObject();
        foreach (JsonProperty entry in element.EnumerateObject())
        {
            copy[entry.Name] = Copy(entry.Value);
        }

        return copy;
    }
}
