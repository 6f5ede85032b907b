using System.Text;
using System.Xml.Linq;

namespace AcoGen.Cli.Plots;

/// <summary>Finishes the drawing library's SVG for use in a page or a paper.</summary>
internal static class SvgText
{
    /// <summary>Adds a view box, without which a browser crops the picture instead of shrinking it, and a font to fall back on.</summary>
    public static byte[] MakeScalable(byte[] svg, int width, int height)
    {
        XElement root = XElement.Load(new MemoryStream(svg));
        root.SetAttributeValue("viewBox", $"0 0 {width} {height}");
        foreach (XAttribute font in root.Descendants().Attributes("font-family"))
        {
            font.Value += ", sans-serif";
        }

        return Encoding.UTF8.GetBytes($"{root}\n");
    }
}
