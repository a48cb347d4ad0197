using System.Text;

namespace CasioEmu.Bundler;

/// <summary>A plug-in's folder. It is filled under another name, so a host never finds half of one.</summary>
internal sealed class Bundle : IDisposable
{
    private readonly string path;
    private readonly string draft;

    public Bundle(string path)
    {
        (this.path, draft) = (path, path + ".draft");
        Remove(draft);
    }

    public void Copy(string source, string name) => File.Copy(source, Place(name));

    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Write(string name, byte[] bytes) => File.WriteAllBytes(Place(name), bytes);

    /// <summary>The licence, and the samples with their credits.</summary>
    public void CopyResources(string published, string folder)
    {
        string[] samples = Directory.GetFiles(Path.Join(published, "samples"), "*", SearchOption.AllDirectories);
        foreach (string file in samples.Append(Path.Join(published, "LICENSE")))
        {
            Copy(file, Path.Join(folder, Path.GetRelativePath(published, file)));
        }
    }

    public void Commit()
    {
        Remove(path);
        Directory.Move(draft, path);
    }

    public void Dispose() => Remove(draft);

    private static void Remove(string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private string Place(string name)
    {
        var file = new FileInfo(Path.Join(draft, name));
        file.Directory!.Create();
        return file.FullName;
    }
}
