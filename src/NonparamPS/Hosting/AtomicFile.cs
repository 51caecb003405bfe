using System.Text;

namespace NonparamPS.Commands;

/// <summary>Writes a file whole or not at all: to a neighbour first, which then takes its name.</summary>
internal static class AtomicFile
{
    public static void RequireFree(string path, bool force)
    {
        if (Directory.Exists(path) || !Directory.Exists(Path.GetDirectoryName(path)))
        {
            throw new CommandException(
                CommandError.UnwritableFile,
                $"'{path}' is a folder, or its folder does not exist. Name a file in a folder that does."
            );
        }

        if (!force && File.Exists(path))
        {
            throw new CommandException(CommandError.FileExists, $"'{path}' exists. Use -Force to overwrite it.");
        }
    }

    public static void Write(string path, string text, bool force)
    {
        RequireFree(path, force);
        var draft = Path.Combine(Path.GetDirectoryName(path)!, $".{Guid.NewGuid():N}.tmp");
        try
        {
            File.WriteAllText(draft, text, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
            if (force && File.Exists(path))
            {
                File.Replace(draft, path, destinationBackupFileName: null);
            }
            else
            {
                File.Move(draft, path);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(CommandError.UnwritableFile, $"'{path}' could not be written: {failure.Message}", failure);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
