using System.Globalization;
using System.Runtime.InteropServices;

namespace NonparamPS.Readers;

/// <summary>
/// The legacy code pages that programs write in: on Windows those of the system, which need not be those of the user's culture.
/// Windows is asked directly, because on .NET Framework the code-page package does not know them.
/// </summary>
internal static class SystemCodePages
{
    private const int Utf8 = 65001;

    /// <summary>A system that is set to UTF-8 has no legacy page of its own.</summary>
    public static int Ansi => IsWindows && GetACP() != Utf8 ? GetACP() : CultureInfo.CurrentCulture.TextInfo.ANSICodePage;

    public static int Oem => IsWindows ? GetOEMCP() : CultureInfo.CurrentCulture.TextInfo.OEMCodePage;

    private static bool IsWindows => RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    [DllImport("kernel32.dll", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetACP();

    [DllImport("kernel32.dll", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetOEMCP();
}
