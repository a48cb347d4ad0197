namespace CasioEmu.Devices.Naming;

/// <summary>How a user names a device or a port: by any part of its name, in either case.</summary>
internal static class DeviceNames
{
    /// <summary>The name of this program's clients and ports.</summary>
    public const string Own = "CasioEmu";

    /// <summary>Also true of our ports as a bridge from one system to another renames them.</summary>
    public static bool IsOwn(string portName) => portName.Contains(Own, StringComparison.Ordinal);

    public static bool Has(string name, string part) => name.Contains(part, StringComparison.OrdinalIgnoreCase);

    /// <summary>The items with exactly that name if there are any, so that "Port 1" need not also mean "Port 10".</summary>
    public static T[] Match<T>(IEnumerable<T> items, Func<T, string> nameOf, string part)
    {
        T[] partial = [.. items.Where(item => Has(nameOf(item), part))];
        T[] exact = Array.FindAll(partial, item => nameOf(item).Length == part.Length);
        return exact.Length > 0 ? exact : partial;
    }

    public static string List(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"'{name}'").DefaultIfEmpty("none"));
}
