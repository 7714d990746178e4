using System.Globalization;
using System.Text;
using CsvHelper;

namespace RailRisk;

/// <summary>Writes CSV in which text stays text.</summary>
internal static class CsvText
{
    /// <param name="rows">The cells.</param>
    /// <param name="alwaysMarked">
    /// If not, the byte-order mark is left out where all is ASCII, since scripts stumble on it.
    /// </param>
    public static byte[] Bytes(IEnumerable<IEnumerable<string>> rows, bool alwaysMarked)
    {
        using var text = new StringWriter();
        using (var writer = CsvWriter.Create(text, new CsvWriterOptions { Injection = CsvInjection.None }))
        {
            foreach (IEnumerable<string> row in rows)
            {
                foreach (string cell in row)
                {
                    writer.WriteField(Inert(cell));
                }

                writer.EndRecord();
            }
        }

        // Without the mark, Excel reads Korean text in the machine's own code page.
        byte[] bytes = Encoding.UTF8.GetBytes(text.ToString());
        return alwaysMarked || !Ascii.IsValid(bytes) ? [.. Encoding.UTF8.Preamble, .. bytes] : bytes;
    }

    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : null;

    /// <summary>
    /// A spreadsheet runs a cell that starts with one of these, unless an apostrophe goes before it.
    /// </summary>
    public static string Inert(string text) =>
        text.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..]
        && (text is not ['-', >= '0' and <= '9', ..] || Number(text) is null)
            ? $"'{text}"
            : text;
}
