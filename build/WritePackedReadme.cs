using System.IO;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

/// <summary>A feed shows a package's README without the files around it, so no relative link may be left in it.</summary>
public sealed class WritePackedReadme : Microsoft.Build.Utilities.Task
{
    [Required]
    public string Readme { get; set; }

    /// <summary>Where the repository's files can be read. Without it, a link becomes text with its path, and a picture goes.</summary>
    public string BaseUrl { get; set; }

    [Required]
    public string Output { get; set; }

    public override bool Execute()
    {
        const string Code = @"```[\s\S]*?```|`[^`\n]*`";
        const string RelativeLink = @"(?<picture>!?)\[(?<text>[^\]]*)\]\((?!#|\w+:)(?<path>[^)#]+)(?<anchor>[^)]*)\)";
        string text = Regex.Replace(File.ReadAllText(Readme), $"{Code}|{RelativeLink}", Rewrite);
        if (string.IsNullOrEmpty(BaseUrl))
        {
            text += "\nThe paths on this page are those of the repository. The AcoGen package holds its `docs` folder too.\n";
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Output));
        File.WriteAllText(Output, text);
        return true;
    }

    private string Rewrite(Match match) =>
        !match.Groups["path"].Success ? match.Value
        : !string.IsNullOrEmpty(BaseUrl) ? match.Result("${picture}[${text}](") + BaseUrl.TrimEnd('/') + match.Result("/${path}${anchor})")
        : match.Groups["picture"].Length > 0 ? ""
        : match.Result("${text} (`${path}`)");
}
