using RailRisk.Cli;

namespace RailRisk.Tests;

public class PageTests
{
    [Theory]
    [InlineData(@"\frac{a}{2}", "<mfrac><mrow><mi>a</mi></mrow><mrow><mn>2</mn></mrow></mfrac>")]
    [InlineData(@"x_1^2", "<msubsup><mi>x</mi><mn>1</mn><mn>2</mn></msubsup>")]
    [InlineData(@"\left(\beta\right)", "<mrow><mo>(</mo><mrow><mi>β</mi></mrow><mo>)</mo></mrow>")]
    [InlineData(@"a < \text{b c}", "<mi>a</mi><mo>&lt;</mo><mtext>b&#160;c</mtext>")]
    public void Tex_becomes_MathML(string tex, string mathMl) =>
        Assert.Equal($"<math><mrow>{mathMl}</mrow></math>", MathMl.Of(tex, isBlock: false));

    [Fact]
    public void Any_text_becomes_well_formed_MathML_or_is_shown_as_it_is() =>
        ForAll(
            Gen.OneOf(
                @"\frac",
                @"\left",
                @"\right",
                @"\text",
                @"\",
                "{",
                "}",
                "(",
                "^",
                "_",
                "x",
                "1",
                "<",
                " "
            ).Array[0, 12],
            parts =>
                Assert.True(
                    System
                        .Xml.Linq.XElement.Parse(MathMl.Of(string.Concat(parts), isBlock: true))
                        .Name.LocalName
                        is "math"
                            or "code"
                ),
            2000
        );

    [Fact]
    public void Prose_keeps_harmless_tags_only() =>
        Assert.Equal(
            "<p>CO<sub>2</sub> &lt;img src=x&gt; gone</p>\n",
            Prose.ToHtml("CO<sub>2</sub> <img src=x> [gone](javascript:go)", _ => null)
        );

    [Fact]
    public void Code_is_coloured_and_escaped() =>
        Assert.Equal(
            "<span class=\"keyword\">var</span> a = b &lt; <span class=\"literal\">1e3</span>; "
                + "<span class=\"comment\">// &quot;c&quot;</span>",
            Highlighter.ToHtml("var a = b < 1e3; // \"c\"")
        );

    [Fact]
    public void The_kernel_is_registered_on_loopback_only() =>
        Mentions(
            System.Text.Json.JsonSerializer.Serialize(StockKernel.Specification("csharp", "C#")),
            "--http-local-only"
        );
}
