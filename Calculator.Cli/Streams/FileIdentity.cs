using Calculator.Rules.Loading;

namespace Calculator.Cli.Streams;

/// <summary>
/// Tells whether two names lead to one file. .NET cannot ask that of a hard link or a redirected stream, so a file with the same
/// length and the same moment of writing counts as the same.
/// </summary>
/// <param name="RealPath">With its links followed. Null for a stream.</param>
/// <param name="Stamp">Null unless it is a file with something in it.</param>
internal sealed record FileIdentity(string? RealPath, (long Length, DateTime Written)? Stamp)
{
    public static FileIdentity Unknown { get; } = new(RealPath: null, Stamp: null);

    public static FileIdentity Of(NamedFile named)
    {
        try
        {
            var file = new FileInfo(Links.RealPath(Path.GetFullPath(named.Path)));
            return new FileIdentity(file.FullName, file is { Exists: true, Length: > 0 } ? (file.Length, file.LastWriteTimeUtc) : null);
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error))
        {
            // Whoever opens it will say what is wrong.
            return Unknown;
        }
    }

    /// <summary>For <see cref="StandardStream.Input"/> or <see cref="StandardStream.Output"/>.</summary>
    public static FileIdentity Of(int descriptor)
    {
        try
        {
            using var handle = StandardStream.HandleOf(descriptor);
            using var stream = new FileStream(handle, FileAccess.Read, bufferSize: 0);
            if (stream is not { CanSeek: true, Length: > 0 })
                return Unknown;
            return new FileIdentity(RealPath: null, (stream.Length, File.GetLastWriteTimeUtc(handle)));
        }
        catch (Exception error) when (SetupException.IsAboutAFile(error) || error is ArgumentException)
        {
            return Unknown;
        }
    }

    public bool IsSameAs(FileIdentity other) => (RealPath is not null && RealPath == other.RealPath) || (Stamp is not null && Stamp == other.Stamp);
}
