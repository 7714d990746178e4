using System.Collections;
using System.Resources;

namespace RailRisk;

/// <summary>
/// The language of charts, tables, verdicts and reports, with any labels of your own. Errors, keys and the
/// columns of a DataFrame stay in English.
/// </summary>
public sealed class Language
{
    private const string Prefix = "Labels.";
    private const string Suffix = ".resources";

    private static readonly AsyncLocal<Language?> InUse = new();

    private readonly Lazy<Phrasebook> phrases;
    private readonly KeyValuePair<string, string>[] own;

    private Language(string code, KeyValuePair<string, string>[] own)
    {
        Code = code;
        this.own = own;
        phrases = new(() => new(Shipped(code), own));
    }

    /// <summary>English.</summary>
    public static Language English { get; } = new("en", []);

    /// <summary>Korean. It is model-translated, and no native speaker has checked it.</summary>
    public static Language Korean { get; } = new("ko", []);

    /// <summary>
    /// That of all that is shown or saved from now on. It never follows the machine's locale.
    /// </summary>
    public static Language Current
    {
        get => InUse.Value ?? field;
        set;
    } = English;

    /// <summary>Such as "en" or "ko".</summary>
    public string Code { get; }

    /// <summary>English, and each language that has a file of labels.</summary>
    internal static string[] Codes =>
        [
            "en",
            .. typeof(Language)
                .Assembly.GetManifestResourceNames()
                .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
                .Select(name => name[Prefix.Length..^Suffix.Length]),
        ];

    internal bool ChangesNothing => Code == English.Code && own.Length == 0;

    /// <summary>The language with this code, such as "ko".</summary>
    public static Language Of(string code) =>
        Spelling.Find(code, Codes) is { } known
            ? new(known, [])
            : throw new InvalidInputException(
                $"There is no language '{Wording.Excerpt(code)}'. Give {Wording.List(Codes, "or")}."
            );

    /// <summary>The same language, with one label replaced wherever it stands.</summary>
    /// <param name="label">The whole label as it reads in English, such as "Deaths, N".</param>
    /// <param name="replacement">What to show in its place.</param>
    public Language With(string label, string replacement) => new(Code, [.. own, new(label, replacement)]);

    /// <summary>
    /// One of RailRisk's labels or sentences in this language. Any other text stays as it is.
    /// </summary>
    public string Translate(string text) => ChangesNothing ? text : new Translation(phrases.Value).Of(text);

    /// <summary>The code.</summary>
    public override string ToString() => Code;

    /// <summary>
    /// The same language, which leaves these texts of a user's alone even if they read like ours.
    /// </summary>
    internal Language Keeping(IEnumerable<string> texts) =>
        ChangesNothing
            ? this
            : new(
                Code,
                [
                    .. texts.Where(text => text.Length > 0).Select(text => KeyValuePair.Create(text, text)),
                    .. own,
                ]
            );

    /// <summary>Does some work with this as the current language, unseen by any other work.</summary>
    internal T Use<T>(Func<T> work)
    {
        Language? before = InUse.Value;
        InUse.Value = this;
        try
        {
            return work();
        }
        finally
        {
            InUse.Value = before;
        }
    }

    /// <summary>Whether a label that was replaced has stood in any text so far.</summary>
    internal bool HasMet(string label) => phrases.Value.HasMet(label);

    internal void Use(Action work) =>
        Use(() =>
        {
            work();
            return this;
        });

    /// <summary>Each English label, with its translation.</summary>
    internal static KeyValuePair<string, string>[] Shipped(string code)
    {
        if (typeof(Language).Assembly.GetManifestResourceStream(Prefix + code + Suffix) is not { } stream)
        {
            return [];
        }

        using var reader = new ResourceReader(stream);
        return
        [
            .. reader
                .Cast<DictionaryEntry>()
                .Select(entry => KeyValuePair.Create((string)entry.Key, (string)entry.Value!)),
        ];
    }
}
