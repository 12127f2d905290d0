using System.Security.Cryptography;

namespace Calculator.Hosting;

/// <summary>
/// What some files held at one time. It goes by their contents, since a swapped link or a copied file may have the length and
/// the time of the one before, and a mounted folder may raise no events.
/// </summary>
internal sealed class FileStates(string folder)
{
    private readonly Dictionary<string, string> _hashes = [];

    public void Add(string name)
    {
        if (!_hashes.ContainsKey(name))
            _hashes[name] = HashOf(Path.Combine(folder, name));
    }

    /// <summary>The same files, as they are now.</summary>
    public FileStates Now()
    {
        var now = new FileStates(folder);
        foreach (var name in _hashes.Keys)
            now.Add(name);
        return now;
    }

    public bool IsSameAs(FileStates? other) => other is not null && _hashes.SequenceEqual(other._hashes);

    private static string HashOf(string path)
    {
        try
        {
            // A pipe or a device has no length, and opening one could wait for ever.
            var file = new FileInfo(path);
            if ((file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is FileInfo { Length: 0 })
                return "empty";
            using var input = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Convert.ToHexString(SHA256.HashData(input));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "unreadable";
        }
    }
}
