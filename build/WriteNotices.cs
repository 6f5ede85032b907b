using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

/// <summary>Gathers the licences of the packages whose files we pass on, from those packages themselves, so that none goes stale.</summary>
public sealed class WriteNotices : Microsoft.Build.Utilities.Task
{
    /// <summary>Each is a package's folder in the NuGet cache.</summary>
    [Required]
    public string[] Packages { get; set; }

    /// <summary>Licence files of what a package holds without a notice. Each has a Title.</summary>
    [Required]
    public ITaskItem[] Others { get; set; }

    /// <summary>Any file with the MIT licence, whose terms stand for the packages that only name it.</summary>
    [Required]
    public string MitLicence { get; set; }

    [Required]
    public string Output { get; set; }

    public override bool Execute()
    {
        var notices = new StringBuilder("This package holds these works of others. Their licences and notices follow the list.\n\n");
        var texts = new List<(string Owner, string Text)>();
        foreach (string folder in Packages.Distinct().OrderBy(folder => folder, StringComparer.Ordinal))
        {
            string manifest = File.ReadAllText(Directory.GetFiles(folder, "*.nuspec").Single());
            string Field(string name) =>
                System.Net.WebUtility.HtmlDecode(Regex.Match(manifest, $"<{name}(?: [^>]*)?>([^<]*)").Groups[1].Value);

            string id = Field("id"), licence = Field("license");
            notices.Append($"{id} {Field("version")}, by {Field("authors")}. Licence: {licence}. {Field("copyright")}\n");
            string[] files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
                .Where(file => Regex.IsMatch(Path.GetFileName(file), @"(?i)^(licen[cs]e|(third-party-)?notices)(\.txt|\.md)?$"))
                .OrderBy(file => file, StringComparer.Ordinal).ToArray();
            texts.AddRange(files.Select(file => (id, File.ReadAllText(file))));
            if (files.Any(file => Path.GetFileName(file).StartsWith("licen", StringComparison.OrdinalIgnoreCase)))
            {
                continue;
            }

            if (licence != "MIT")
            {
                Log.LogError($"{id} has the licence '{licence}', but not its text. Teach build/WriteNotices.cs where to find that.");
            }

            string mit = File.ReadAllText(MitLicence);
            string terms = mit.Substring(mit.IndexOf("Permission", StringComparison.Ordinal));
            texts.Add((id, $"MIT License, with the copyright that is listed above\n\n{terms}"));
        }

        texts.AddRange(Others.Select(file => (file.GetMetadata("Title"), File.ReadAllText(file.ItemSpec))));
        notices.Append(string.Concat(Others.Select(file => file.GetMetadata("Title") + "\n")));
        foreach (var same in texts.GroupBy(text => text.Text.Replace("\r", "").Trim(), text => text.Owner))
        {
            notices.Append($"\n{new string('=', 100)}\nFor {string.Join(", ", same)}\n\n{same.Key}\n");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Output));
        File.WriteAllText(Output, notices.ToString());
        return !Log.HasLoggedErrors;
    }
}
