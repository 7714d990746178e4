using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>
/// Reads Fortran namelists as FDS does. A group starts with an &amp; that is first on its line, and ends at a
/// slash. All text between groups is comment.
/// </summary>
internal sealed partial class NamelistReader(string text, Place file)
{
    /// <summary>The largest subscript and repeat count.</summary>
    private const int MostElements = Row.MostColumns;

    private int at;
    private int line = 1;

    /// <summary>The groups with these names, in the file's order.</summary>
    public IEnumerable<Namelist> Groups(HashSet<string> wanted)
    {
        while (at < text.Length)
        {
            Match start = GroupStart().Match(text, at);
            if (start.Success && wanted.Contains(start.Groups["name"].Value))
            {
                var group = new Namelist(
                    start.Groups["name"].Value.ToUpperInvariant(),
                    file with
                    {
                        Line = line,
                    }
                );
                at += start.Length;
                bool isClosed = ReadKeys(group);
                yield return group;
                if (!isClosed)
                {
                    continue;
                }
            }

            SkipToLineEnd();
            Advance();
        }
    }

    /// <summary>False if the next group, or the end of the file, comes before the slash.</summary>
    private bool ReadKeys(Namelist group)
    {
        string? key = null;
        int subscript = 1;
        bool expectsValue = false;
        while (SkipBlanks())
        {
            if (text[at] == '/')
            {
                return true;
            }

            if (text[at] == ',')
            {
                // A comma where a value is due leaves that element unset.
                subscript += expectsValue ? 1 : 0;
                expectsValue = true;
                at++;
            }
            else if (Key().Match(text, at) is { Success: true } found)
            {
                key = found.Groups["name"].Value;
                subscript = WholeNumber(found.Groups["first"]);
                expectsValue = true;
                at += found.Length;
            }
            else
            {
                subscript = ReadValue(group, key, subscript);
                expectsValue = false;
            }
        }

        group.Flaw ??= "it does not end with a slash";
        return false;
    }

    /// <summary>Reads one value, or several as in 3*0.5, and gives the next subscript.</summary>
    private int ReadValue(Namelist group, string? key, int subscript)
    {
        Match repeat = RepeatCount().Match(text, at);
        int next = subscript + WholeNumber(repeat.Groups["count"]);
        at += repeat.Length;

        bool isQuoted = at < text.Length && text[at] is '\'' or '"';
        string value = isQuoted ? ReadQuoted(group) : ReadWord();
        if (next > MostElements + 1)
        {
            group.Flaw ??= $"an array has more than {Wording.Count(MostElements)} elements";
            return MostElements + 1;
        }

        for (
            int element = subscript;
            element < next && key is not null && (isQuoted || value.Length > 0);
            element++
        )
        {
            group.Set(key, element, value);
        }

        return next;
    }

    /// <summary>A doubled quote stands for itself, and a text may go on in the next line.</summary>
    private string ReadQuoted(Namelist group)
    {
        char quote = text[at++];
        var value = new StringBuilder();
        while (at < text.Length && !IsAtNextGroup())
        {
            char letter = text[at];
            Advance();
            if (letter == quote)
            {
                if (at == text.Length || text[at] != quote)
                {
                    return value.ToString();
                }

                at++;
            }

            if (letter != '\n')
            {
                value.Append(letter);
            }
        }

        group.Flaw ??= "a quotation mark is not closed";
        return value.ToString();
    }

    private string ReadWord()
    {
        int start = at;
        while (at < text.Length && !char.IsWhiteSpace(text[at]) && text[at] is not (',' or '/' or '!'))
        {
            at++;
        }

        return text[start..at];
    }

    /// <summary>Passes spaces and comments. False if the group can go no further.</summary>
    private bool SkipBlanks()
    {
        while (at < text.Length && !IsAtNextGroup())
        {
            if (text[at] == '!')
            {
                SkipToLineEnd();
            }
            else if (char.IsWhiteSpace(text[at]))
            {
                Advance();
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    private bool IsAtNextGroup() => text[at - 1] == '\n' && GroupStart().IsMatch(text, at);

    private void SkipToLineEnd()
    {
        int end = text.IndexOf('\n', at);
        at = end < 0 ? text.Length : end;
    }

    private void Advance()
    {
        line += at < text.Length && text[at] == '\n' ? 1 : 0;
        at++;
    }

    /// <summary>1 if none is written.</summary>
    private static int WholeNumber(Group digits) =>
        digits.Length == 0 ? 1 : int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\G[^\S\n]*&(?<name>[A-Za-z]{4})\b")]
    private static partial Regex GroupStart();

    [GeneratedRegex(@"\G(?<name>[A-Za-z]\w*)[ \t]*(\([ \t]*(?<first>[0-9]{0,9})[-0-9:, \t]{0,40}\))?[ \t]*=")]
    private static partial Regex Key();

    [GeneratedRegex(@"\G(?<count>[0-9]{1,9})\*")]
    private static partial Regex RepeatCount();
}
