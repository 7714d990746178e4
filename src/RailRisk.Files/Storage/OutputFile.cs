using System.Security.Cryptography;
using System.Text;

namespace RailRisk;

/// <summary>
/// The one way out to a file. A write is atomic, and replaces only what RailRisk itself wrote and nobody has
/// changed since. It knows those files by hashes in a hidden folder beside them.
/// </summary>
internal static class OutputFile
{
    public const string HiddenFolder = ".railrisk";

    public static void Write(string path, string text, bool overwrite = false) =>
        Write(path, Encoding.UTF8.GetBytes(text), overwrite);

    public static void Write(string path, byte[] bytes, bool overwrite = false) => Guard(path, () =>
        {
            string? present = HashOfFile(path);
            string? wanted = Hash(bytes);
            if (present == wanted)
            {
                return;
            }

            if (!overwrite)
            {
                RequireReplaceable(path);
            }

            // Both hashes are recorded first, so that a crash between the two writes leaves the file known as
            // ours.
            Replace(RecordOf(path), Encoding.UTF8.GetBytes($"{wanted}\n{(overwrite ? "" : present)}\n"));
            Replace(path, bytes);
        });

    /// <summary>The path's extension, which must be one of those given.</summary>
    public static string FormatOf(string path, string[] formats)
    {
        string format = Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
        string endings = Wording.List(formats.Select(known => $".{known}"), "or");
        return formats.Contains(format)
            ? format
            : throw new Place(path).Error($"the name does not say how to save it. End it in {endings}.");
    }

    /// <summary>Refuses early, before long work whose result could not be written.</summary>
    public static void RequireReplaceable(string path) => Guard(path, () =>
        {
            if (File.Exists(path) && !IsOurs(path))
            {
                throw new Place(path).Error(
                    "this file was not written by RailRisk, or was changed since, "
                        + "so it is left as it is. Move it, or write somewhere else."
                );
            }
        });

    /// <summary>Whether the file is there, and as RailRisk wrote it.</summary>
    public static bool IsOurs(string path) =>
        File.Exists(RecordOf(path))
        && HashOfFile(path) is { } hash
        && File.ReadLines(RecordOf(path)).Contains(hash);

    /// <summary>Writes atomically with no record, for files in RailRisk's own folders.</summary>
    public static void Replace(string path, byte[] bytes) => Guard(path, () =>
        {
            string folder = Directory.CreateDirectory(FolderOf(path)).FullName;
            string temporary = Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
            try
            {
                File.WriteAllBytes(temporary, bytes);
                File.Move(temporary, path, overwrite: true);
            }
            finally
            {
                File.Delete(temporary);
            }
        });

    public static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static string? HashOfFile(string path)
    {
        using FileStream? stream = File.Exists(path) ? File.OpenRead(path) : null;
        return stream is null ? null : Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";

    private static string RecordOf(string path) =>
        Path.Combine(FolderOf(path), HiddenFolder, "written", Path.GetFileName(path) + ".sha256");

    private static void Guard(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new Place(path).Error(
                "the file cannot be written. "
                    + $"{exception.Message} Close it in other programs, or write somewhere else."
            );
        }
    }
}
