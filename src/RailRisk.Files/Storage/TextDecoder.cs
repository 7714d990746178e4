using System.Text;
using System.Text.Unicode;

namespace RailRisk;

/// <summary>
/// Decodes text as Windows and spreadsheets save it: UTF-8, UTF-16, UTF-32, CP949 (Korean) or Windows-1252.
/// </summary>
internal static class TextDecoder
{
    private const int Korean = 949;
    private const int Western = 1252;

    public static string Decode(byte[] bytes, Place place)
    {
        using var reader = new StreamReader(
            new MemoryStream(bytes),
            Guess(bytes),
            detectEncodingFromByteOrderMarks: true
        );

        // DOS programs end a file with Ctrl-Z, and joined files carry a second byte-order mark.
        string text = reader.ReadToEnd().TrimEnd('\u001a').Replace("\uFEFF", "", StringComparison.Ordinal);
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw place.Error("this is not a text file. Save it as text, in UTF-8.")
            : text.Replace("\r\r\n", "\n", StringComparison.Ordinal)
                .Replace("\r\n", "\n", StringComparison.Ordinal)
                .Replace('\r', '\n');
    }

    private static Encoding Guess(ReadOnlySpan<byte> bytes)
    {
        // Digits and line ends in UTF-16 have a zero byte, always on the same side.
        int length = Math.Min(bytes.Length, 4096);
        int evenZeros = 0;
        int oddZeros = 0;
        for (int i = 0; i + 1 < length; i += 2)
        {
            evenZeros += bytes[i] == 0 ? 1 : 0;
            oddZeros += bytes[i + 1] == 0 ? 1 : 0;
        }

        if (Math.Abs(evenZeros - oddZeros) > length / 6)
        {
            return oddZeros > evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8;
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(LooksKorean(bytes) ? Korean : Western)!;
    }

    /// <summary>
    /// Korean bytes above 127 come in pairs, nearly all from the rows of common syllables and signs. Western
    /// accents stand alone. Statistical detectors need more text than the one header line that a table of
    /// numbers has.
    /// </summary>
    private static bool LooksKorean(ReadOnlySpan<byte> bytes)
    {
        int common = 0;
        int rare = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] < 0x80)
            {
                continue;
            }

            if (++i == bytes.Length || bytes[i] < 0x41)
            {
                return false;
            }

            bool isCommon = bytes[i - 1] is >= 0xA1 and <= 0xC8 && bytes[i] >= 0xA1;
            common += isCommon ? 1 : 0;
            rare += isCommon ? 0 : 1;
        }

        return common > rare;
    }
}
