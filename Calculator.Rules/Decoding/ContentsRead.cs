using System.Buffers;
using System.Security.Cryptography;
using System.Text;

namespace Calculator.Rules.Decoding;

/// <summary>The bytes of some files, as they were read. They are hashed only if that is asked for, since starting on it is slow.</summary>
internal sealed class ContentsRead
{
    private readonly List<Func<byte[]>> _files = [];

    public string Fingerprint => field ??= Convert.ToHexStringLower(SHA256.HashData([.. _files.SelectMany(bytes => SHA256.HashData(bytes()))]));

    public void Add(string text) => _files.Add(() => Encoding.UTF8.GetBytes(text));

    /// <summary>A source that keeps a copy of what it reads here.</summary>
    public TextSource Reading(Stream input)
    {
        var source = new TextSource(input);
        var copy = new ArrayBufferWriter<byte>();
        source.Decoder.Copy = copy;
        _files.Add(() => copy.WrittenSpan.ToArray());
        return source;
    }
}
