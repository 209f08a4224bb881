using System.IO.Compression;
using System.Text;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Reports.HandOver.Bcf;

namespace SlabOpenings.Cli.Tests;

/// <summary>What people have said, as a tracker and an earlier run hand it on. Each text is a mark of its own.</summary>
internal static class Replies
{
    public const string Folder = "0d5a1f6e-7b1c-4a52-9c3d-2e8f4b6a7c10";

    public const string Markup = $"""
        <Markup><Topic Guid="{Folder}" TopicStatus="mark01"><Priority>mark02</Priority>
        <CreationDate>2026-03-02T12:00:00Z</CreationDate><ModifiedDate>2026-03-04T09:30:00+01:00</ModifiedDate>
        <ModifiedAuthor>mark03</ModifiedAuthor><AssignedTo>mark04</AssignedTo>
        <Description>Checked state: 1 mark05 b c 2</Description></Topic>
        <Comment Guid="11111111-7b1c-4a52-9c3d-2e8f4b6a7c10"><Date>2026-03-03T08:00:00Z</Date>
        <Author>mark06</Author><Comment>mark07 Ø16</Comment></Comment></Markup>
        """;

    public const string Results = $$"""
        { "formatVersion": 1, "sources": [], "slabs": [{ "areaM2": 1.5 }],
          "openings": [{ "id": "mark01", "name": "mark02", "storey": "mark03", "size": "mark04", "verdict": "refer",
            "centre": { "xMm": 100.5, "yMm": -2 }, "checks": [{ "demand": 3 }],
            "topic": { "guid": "{{Folder}}", "status": "mark05", "fingerprint": "mark06",
              "createdAt": "2026-03-02T12:00:00+00:00", "modifiedBy": "mark07", "assignedTo": "mark08", "priority": "mark09",
              "comments": [{ "guid": "{{Folder}}", "by": "mark10", "at": "2026-03-03T08:00:00+00:00", "text": "mark11" }] },
            "approval": { "decision": "rejected", "by": "mark12", "comment": "mark13", "fingerprint": "mark14" } }] }
        """;

    public static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }

        return stream.ToArray();
    }

    public static byte[] Bcf(string markup, Encoding? encoding = null) =>
        Zip(($"{Folder}/markup.bcf", (encoding ?? Encoding.UTF8).GetBytes(markup)), ($"{Folder}/viewpoint.bcfv", []));

    public static IReadOnlyList<Topic> Read(byte[] bcf) => BcfReader.Read(new MemoryStream(bcf), "replies.bcf");

    /// <summary>All that a topic holds.</summary>
    public static string Printed(Topic? topic) =>
        topic is null ? "" : $"{topic with { Comments = [] }} {string.Join(" ", topic.Comments)}";
}
