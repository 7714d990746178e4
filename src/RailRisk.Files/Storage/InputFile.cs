namespace RailRisk;

/// <summary>The one way in for a user's file.</summary>
internal static class InputFile
{
    public const int Megabyte = 1 << 20;

    /// <summary>Hears of every file read, so that a page can record its inputs.</summary>
    public static event Action<string, byte[]>? Opened;

    public static string ReadText(string path, int mostBytes) =>
        TextDecoder.Decode(ReadBytes(path, mostBytes), new(path));

    public static byte[] ReadBytes(string path, int mostBytes)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new InvalidInputException("The file name is empty. Give the path of a file.");
        }

        var place = new Place(path);
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            byte[] bytes = ReadAtMost(stream, mostBytes)
                ?? throw place.Error(
                    $"the file is larger than the limit of {mostBytes / Megabyte} MB for its kind. "
                        + "Check that it is the right file, or split it."
                );
            Opened?.Invoke(path, bytes);
            return bytes;
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";
            string hint = Directory.Exists(folder)
                ? Spelling.Suggest(
                    Path.GetFileName(path),
                    Directory.EnumerateFiles(folder).Take(1000).Select(file => Path.GetFileName(file))
                )
                : "";
            throw place.Error($"there is no such file in {folder}.{hint} Check the path.");
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw place.Error(
                Directory.Exists(path)
                    ? "this is a folder. Give a file in it."
                    : $"the file cannot be read. {exception.Message}"
            );
        }
    }

    /// <summary>
    /// Null past the limit. A pipe has no length to ask for, so the bytes are counted as they come.
    /// </summary>
    private static byte[]? ReadAtMost(FileStream stream, int mostBytes)
    {
        if (stream.CanSeek && stream.Length > mostBytes)
        {
            return null;
        }

        using var bytes = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (
            int count = stream.Read(buffer);
            count > 0 && bytes.Length <= mostBytes;
            count = stream.Read(buffer)
        )
        {
            bytes.Write(buffer, 0, count);
        }

        return bytes.Length > mostBytes ? null : bytes.ToArray();
    }
}
