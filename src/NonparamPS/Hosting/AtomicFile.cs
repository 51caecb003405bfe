using System.Runtime.InteropServices;
using System.Text;

namespace NonparamPS.Commands;

/// <summary>
/// Writes a file whole or not at all: to a draft beside it, which then takes its name. Only the content may change, so a file is
/// written in place where the draft cannot stand in for it: a link, a device, or a file of another owner or group.
/// </summary>
internal sealed class AtomicFile(string path, ItemCmdletProviderIntrinsics items)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public string Path { get; } = path;

    public void RequireFree(bool force)
    {
        if (Directory.Exists(Path) || !Directory.Exists(System.IO.Path.GetDirectoryName(Path)))
        {
            throw new CommandException(
                CommandError.UnwritableFile,
                $"'{Path}' is a folder, or its folder does not exist. Name a file in a folder that does."
            );
        }

        if (!force && File.Exists(Path))
        {
            throw new CommandException(CommandError.FileExists, $"'{Path}' exists. Use -Force to overwrite it.");
        }
    }

    public void Write(string text, bool force)
    {
        RequireFree(force);
        var content = Utf8.GetBytes(text);
        var draft = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path)!, $".{Guid.NewGuid():N}.tmp");
        try
        {
            if (!force || !File.Exists(Path))
            {
                File.WriteAllBytes(draft, content);
                File.Move(draft, Path);
            }
            else if (!IsLink() && TryDraftReplacement(draft, content))
            {
                File.Replace(draft, Path, destinationBackupFileName: null);
            }
            else
            {
                File.WriteAllBytes(Path, content);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(CommandError.UnwritableFile, $"'{Path}' could not be written: {failure.Message}", failure);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private bool IsLink() => File.GetAttributes(Path).HasFlag(FileAttributes.ReparsePoint);

    /// <summary>Writes the draft, and says whether it has all that the file has but its content.</summary>
    private bool TryDraftReplacement(string draft, byte[] content)
    {
        if (RuntimeInformation.IsOSPlatform(OSPlatform.Windows))
        {
            // File.Replace gives the draft the access rules of the file.
            File.WriteAllBytes(draft, content);
            return true;
        }

#if NET
        if (UnixStatus.Of(Path, items) is not { IsPlainFile: true } status)
        {
            return false;
        }

        // The draft is private from its first moment, so that nobody opens it who may not read the file.
        var creation = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
        };
        using (var stream = new FileStream(draft, creation))
        {
            stream.Write(content);
        }

        if (UnixStatus.Of(draft, items) != status)
        {
            return false;
        }

        File.SetUnixFileMode(draft, File.GetUnixFileMode(Path));
        return true;
#else
        // This target cannot set a file's mode.
        _ = items;
        return false;
#endif
    }
}
