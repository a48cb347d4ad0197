using System.Security.Cryptography;
using System.Text;

namespace CasioEmu.Fuzz;

/// <summary>One target's inputs and findings on disk, where they outlive a worker that crashes.</summary>
internal sealed class WorkFolder(string root)
{
    public string Root => root;

    public string Program { get; } = Create(root, "program");

    public string Inputs { get; } = Create(root, "inputs");

    public string Findings { get; } = Create(root, "findings");

    /// <summary>The input that the worker is running.</summary>
    public string Current => Path.Combine(root, "current");

    public void Keep(byte[] input) => File.WriteAllBytes(Path.Combine(Inputs, NameOf(input)), input);

    /// <summary>Keeps the smallest input for each kind of fault.</summary>
    public void Report(string kind, string detail, byte[] input)
    {
        string path = Path.Combine(Findings, NameOf(Encoding.UTF8.GetBytes(kind)));
        if (!File.Exists(path) || new FileInfo(path).Length > input.Length)
        {
            File.WriteAllBytes(path, input);
            File.WriteAllText(path + ".txt", $"{kind}\n{detail}\n");
        }
    }

    private static string Create(string root, string name) => Directory.CreateDirectory(Path.Combine(root, name)).FullName;

    private static string NameOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes))[..12];
}
