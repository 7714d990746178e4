using System.Text.RegularExpressions;

namespace RailRisk.Tests;

public sealed partial class LanguageTests
{
    [Fact]
    public void A_verdict_follows_the_language_and_keeps_its_numbers()
    {
        Verdict verdict = new Risk([new Scenario("One", 1e-3, Deaths: 22)]).Judge(Criteria.HongKong);
        Assert.Equal(
            "홍콩 기준: 수용 불가. N = 22에서 빈도는 연 0.001회, 한계는 연 4.55e-5회이다: 한계의 22배.",
            Language.Korean.Use(verdict.ToString)
        );
        Assert.StartsWith("Hong Kong: intolerable.", verdict.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "2 in the car, 115 beside the train and 1 at the exit",
        "차내 2명, 열차 옆 115명 및 출구 앞 1명"
    )]
    [InlineData("9500 m long, 52 m², 27 cross-passages", "연장 9500 m, 52 m², 피난연결통로 27개")]
    [InlineData(
        "131 from the following Night and 2 from the oncoming Day",
        "후속 Night 131명 및 대향 Day 2명"
    )]
    public void Each_number_of_a_list_stays_with_its_own_words(string english, string korean) =>
        Assert.Equal(korean, Language.Korean.Translate(english));

    [Theory]
    [InlineData("Seoul to Busan")]
    [InlineData("Fire, north portal")]
    [InlineData("Rock and roll. {0} $1")]
    public void A_users_text_stays_as_it_is(string text) =>
        Assert.Equal(text, Language.Korean.Translate(text));

    [Fact]
    public void No_text_loses_a_digit_or_takes_for_ever()
    {
        string[] words =
        [
            "yes",
            "12",
            "3.5 m",
            ", ",
            " and ",
            ": ",
            " (",
            ")",
            " to ",
            "Deaths",
            ". ",
            "zz",
            " in the car",
        ];
        static string Digits(string text) => string.Concat(text.Where(char.IsAsciiDigit).Order());
        ForAll(
            Gen.Int[0, words.Length - 1]
                .Select(index => words[index])
                .Array[0, 60]
                .Select(parts => string.Concat(parts)),
            text => Assert.Equal(Digits(text), Digits(Language.Korean.Translate(text)))
        );
        string hard = string.Concat(Enumerable.Repeat("yes, ", 280)) + "zz";
        Assert.Equal(hard, Language.Korean.Translate(hard));
    }

    [Fact]
    public void Every_translation_uses_each_gap_of_its_label_once() =>
        Assert.All(Language.Codes.SelectMany(Language.Shipped), label =>
            Assert.Equal(
                Enumerable.Range(0, Phrase.Of(label.Key, "").Gaps.Length).Select(gap => $"{{{gap}}}"),
                Place().Matches(label.Value).Select(place => place.Value).Order(StringComparer.Ordinal)
            )
        );

    [Fact]
    public void Every_described_key_has_its_Korean() =>
        Assert.DoesNotContain(
            StudyKeys.Assessment.All.Concat(StudyKeys.Survival.All).Concat(StudyKeys.EventTree.All),
            key => Language.Korean.Translate(key.Label) == key.Label
        );

    [Fact]
    public void A_label_is_replaced_by_its_name_and_not_by_its_place()
    {
        Figure chart = StudyFile
            .Assessment(Repository.TestStudy("awkward-text"))
            .Simulate(new("Summary", 700), samples: 4)
            .Chart();
        Figure renamed = chart
            .Renamed("Is overcome", "Incapacitated")
            .Renamed("Position (m)", "Chainage (m)");
        Assert.Equal(
            chart.Series.Select(series => series.Name == "Is overcome" ? "Incapacitated" : series.Name),
            renamed.Series.Select(series => series.Name)
        );
        Assert.Contains("Gets out", renamed.Labels);
        Assert.Equal("Chainage (m)", renamed.X.Title);
        Refused(() => chart.Renamed("Is overcom", "x"), "Did you mean 'Is overcome'");
    }

    [Fact]
    public void A_tables_heading_is_replaced_alone_or_for_a_whole_language()
    {
        Table table = new Normal(0, 1).ToTable();
        Mentions(table.Renamed("Median", "Middle").ToString(), "Middle", "Mean");
        Mentions(Language.Korean.With("Median", "중위수").Use(table.ToString), "중위수", "평균");
        Assert.Equal("Mean", Language.Korean.Use(table.ToDataFrame).Columns[0].Name);
    }

    [GeneratedRegex(@"\{\d\}")]
    private static partial Regex Place();
}
