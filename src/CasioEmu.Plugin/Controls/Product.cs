namespace CasioEmu.Plugin.Controls;

/// <summary>What a host lists the plug-in as.</summary>
internal static class Product
{
    public const string Name = "CasioEmu";
    public const string Vendor = "CasioEmu";

    public static Version Version { get; } = typeof(Product).Assembly.GetName().Version!;
}
