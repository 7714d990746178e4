using System.Xml.Linq;
using System.Xml.XPath;

namespace RailRisk;

/// <summary>
/// Reads a model's files with those that they include, by &lt;include file="…"/&gt; or by XInclude. Paths
/// start from the including file's folder.
/// </summary>
internal sealed class OpenPsaIncludes
{
    private const int MostFiles = 1000;
    private const int MostDepth = 10;

    /// <summary>The whole models that are read. One that is named twice is read once.</summary>
    private readonly HashSet<string> models = [];
    private readonly List<XElement> roots = [];
    private int files;

    public static XElement[] Read(string[] paths)
    {
        var includes = new OpenPsaIncludes();
        foreach (string path in paths)
        {
            includes.AddModel(XmlFile.Read(path), path, depth: 0);
        }

        return [.. includes.roots];
    }

    private void AddModel(XElement root, string path, int depth)
    {
        if (models.Add(Path.GetFullPath(path)))
        {
            roots.Add(root);
            Expand(root, path, depth);
        }
    }

    private void Expand(XElement part, string path, int depth)
    {
        foreach (
            XElement include in part.DescendantsAndSelf()
                .Where(element => element.Tag() == "include" && element.Parent is not null)
                .ToArray()
        )
        {
            if (depth >= MostDepth || ++files > MostFiles)
            {
                throw include.Error(
                    $"files are included more than {MostDepth} deep, "
                        + $"or more than {Wording.Count(MostFiles)} times. "
                        + "Check that no file includes itself."
                );
            }

            string included = PathOf(include, path);
            XElement root = include.Blame(() => XmlFile.Read(included));
            if (root.Tag() == "opsa-mef" && include.Optional("xpointer") is null)
            {
                AddModel(root, included, depth + 1);
                include.Remove();
                continue;
            }

            Expand(root, included, depth + 1);
            XElement[] chosen = Chosen(include, root);
            Array.ForEach(chosen, XmlFile.Detach);
            include.ReplaceWith([.. chosen]);
        }
    }

    private static string PathOf(XElement include, string includer)
    {
        string name = include.Optional("href") is { } address
            ? Uri.UnescapeDataString(address)
            : include.Text("file");
        if (
            name.Contains("://", StringComparison.Ordinal)
            || name.Replace('\\', '/').StartsWith("//", StringComparison.Ordinal)
        )
        {
            throw include.Error(
                $"'{Wording.Excerpt(name)}' is an address, and nothing is fetched. "
                    + "Save the file beside this one, and give its name."
            );
        }

        return Path.Combine(Path.GetDirectoryName(includer) ?? "", name.Replace('\\', '/'));
    }

    private static XElement[] Chosen(XElement include, XElement root)
    {
        const string Scheme = "xpointer(";
        if (include.Optional("xpointer") is not { } pointer)
        {
            return [root];
        }

        InvalidInputException Unreadable() =>
            include.Error(
                $"the xpointer '{Wording.Excerpt(pointer)}' selects no elements. "
                    + "Give one such as xpointer(/opsa-mef/*), or none."
            );
        try
        {
            XElement[] chosen =
                pointer.StartsWith(Scheme, StringComparison.Ordinal) && pointer.EndsWith(')')
                    ? [.. root.Document!.XPathSelectElements(pointer[Scheme.Length..^1])]
                    : [];
            return chosen.Length > 0 ? chosen : throw Unreadable();
        }
        catch (Exception exception) when (exception is XPathException or InvalidOperationException)
        {
            throw Unreadable();
        }
    }
}
