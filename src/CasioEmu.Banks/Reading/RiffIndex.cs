using System.Buffers.Binary;
using System.Text;

namespace CasioEmu.Banks.Reading;

/// <summary>Where each chunk of a SoundFont lies. Every extent is inside the file, whatever size the file declares.</summary>
internal sealed class RiffIndex
{
    private const int IdBytes = 4;
    private const int HeaderBytes = 8;

    // A SoundFont has about two dozen chunks. The limit keeps a file full of zeros from being walked to its end.
    private const int MostChunksInList = 256;

    private readonly Dictionary<string, Extent> chunks = [];
    private readonly FontFile file;

    public RiffIndex(FontFile file)
    {
        this.file = file;
        if (file.Length < HeaderBytes + IdBytes || IdAt(0) != "RIFF" || IdAt(HeaderBytes) != "sfbk")
        {
            throw new InvalidDataException("not a SoundFont (SF2 or SF3) file.");
        }

        // The outer size only helps to name a fault: some editors get it wrong.
        IsCutShort = SizeOf(0) > file.Length - HeaderBytes;
        foreach ((string id, Extent list) in Walk(HeaderBytes + IdBytes, file.Length))
        {
            if (id == "LIST" && list.Length >= IdBytes)
            {
                string listId = IdAt(list.Offset);
                foreach ((string innerId, Extent chunk) in Walk(list.Offset + IdBytes, list.End))
                {
                    chunks.TryAdd($"{listId}/{innerId}", chunk);
                }
            }
        }
    }

    /// <summary>Whether a chunk declares more than there is room for.</summary>
    public bool IsCutShort { get; private set; }

    /// <param name="path">The list's ID and the chunk's, as in "pdta/phdr".</param>
    public Extent? Find(string path) => chunks.GetValueOrDefault(path);

    public Extent Require(string path) => Find(path) ?? throw new InvalidDataException(IsCutShort
        ? $"the SoundFont is truncated or damaged: it ends before its {path} chunk."
        : $"the SoundFont is damaged: it has no {path} chunk.");

    private IEnumerable<Chunk> Walk(long position, long end)
    {
        for (int count = 0; count < MostChunksInList && position + HeaderBytes <= end; count++)
        {
            long declared = SizeOf(position);
            var body = new Extent(position + HeaderBytes, Math.Min(declared, end - position - HeaderBytes));
            IsCutShort |= body.Length < declared;
            yield return new Chunk(IdAt(position), body);

            // RIFF pads an odd chunk with a zero, but the common SF3 writers leave it out.
            position = body.End;
            if (body.Length % 2 == 1 && position < end && file.Read(new Extent(position, 1))[0] == 0)
            {
                position++;
            }
        }
    }

    private uint SizeOf(long chunk) => BinaryPrimitives.ReadUInt32LittleEndian(file.Read(new Extent(chunk + IdBytes, sizeof(uint))));

    private string IdAt(long offset) => Encoding.Latin1.GetString(file.Read(new Extent(offset, IdBytes)));

    private sealed record Chunk(string Id, Extent Body);
}
