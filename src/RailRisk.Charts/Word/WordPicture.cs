using System.Buffers.Binary;
using DocumentFormat.OpenXml.Packaging;
using A = DocumentFormat.OpenXml.Drawing;
using InText = DocumentFormat.OpenXml.Drawing.Wordprocessing;
using Pictures = DocumentFormat.OpenXml.Drawing.Pictures;

namespace RailRisk;

/// <summary>A figure or an image in a Word file, as a PNG that fits the page.</summary>
internal static class WordPicture
{
    private const int Dpi = 300;

    /// <summary>A drawing is measured in English metric units.</summary>
    private const double UnitsPerMillimetre = 36_000;

    /// <summary>Left on the page for the caption and a heading, in mm.</summary>
    private const double RoomForText = 30;

    public static DocumentFormat.OpenXml.Wordprocessing.Drawing Of(
        WordPackage package,
        PictureBlock block,
        uint id
    )
    {
        byte[] png = block is FigureBlock { Figure: var figure }
            ? FigureBrowser.Render(figure.Json, "png", PictureBlock.WidthFor(figure.Aspect), Dpi)
            : FigureBrowser.Png(((ImageBlock)block).Address);
        ImagePart part = package.Main.AddImagePart(ImagePartType.Png);
        part.FeedData(new MemoryStream(png));

        var (width, height) = SizeOf(package, png, block is FigureBlock ? Dpi : 96);
        string description = Typography.Printable(block.Caption);
        var picture = new Pictures.Picture(
            new Pictures.NonVisualPictureProperties(
                new Pictures.NonVisualDrawingProperties { Id = id, Name = $"Picture {id}" },
                new Pictures.NonVisualPictureDrawingProperties()
            ),
            new Pictures.BlipFill(
                new A.Blip { Embed = package.Main.GetIdOfPart(part) },
                new A.Stretch(new A.FillRectangle())
            ),
            new Pictures.ShapeProperties(
                new A.Transform2D(new A.Offset { X = 0, Y = 0 }, new A.Extents { Cx = width, Cy = height }),
                new A.PresetGeometry(new A.AdjustValueList()) { Preset = A.ShapeTypeValues.Rectangle }
            )
        );
        var inline = new InText.Inline(
            new InText.Extent { Cx = width, Cy = height },
            new InText.DocProperties
            {
                Id = id,
                Name = $"Picture {id}",
                Description = description,
            },
            new A.Graphic(new A.GraphicData(picture) { Uri = picture.NamespaceUri })
        )
        {
            DistanceFromTop = 0,
            DistanceFromBottom = 0,
            DistanceFromLeft = 0,
            DistanceFromRight = 0,
        };
        return new(inline);
    }

    private static (long Width, long Height) SizeOf(WordPackage package, byte[] png, int dpi)
    {
        // A PNG's header has its width and height in pixels at these places.
        double across = BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16));
        double aspect = BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(20)) / across;
        double textWidth = package.TextWidth / WordPackage.TwipsPerMillimetre;
        double textHeight = package.TextHeight / WordPackage.TwipsPerMillimetre - RoomForText;
        double width = Math.Min(25.4 * across / dpi, Math.Min(textWidth, textHeight / aspect));
        return ((long)(UnitsPerMillimetre * width), (long)(UnitsPerMillimetre * width * aspect));
    }
}
