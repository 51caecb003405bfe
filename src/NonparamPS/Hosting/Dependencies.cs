using System.ComponentModel;
using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace NonparamPS.Commands;

/// <summary>
/// Loads the module's libraries from their own folder and, in PowerShell 7, into a context of their own, so that another
/// module can load other versions of them before or after. It stays in place after Remove-Module, since results outlive that.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Dependencies : IModuleAssemblyInitializer
{
    private static readonly string Home = Path.GetDirectoryName(typeof(Dependencies).Assembly.Location)!;
    private static int registered;

    void IModuleAssemblyInitializer.OnImport()
    {
        if (Interlocked.Exchange(ref registered, 1) == 0)
        {
#if NET
            var context = new AssemblyLoadContext(nameof(NonparamPS));
            AssemblyLoadContext.Default.Resolving += (_, name) =>
                PathOf(name) is { } path && IsOurs(name.Version, path) ? context.LoadFromAssemblyPath(path) : null;
#else
            // Windows PowerShell has no binding redirects for modules, so the libraries get whichever version of each other is here.
            AppDomain.CurrentDomain.AssemblyResolve += (_, request) =>
                IsOurs(request.RequestingAssembly) && PathOf(new AssemblyName(request.Name)) is { } path ? Assembly.LoadFrom(path) : null;
#endif
        }
    }

#if NET
    /// <summary>The module asks for a version that no other can satisfy, set by src/Build/Isolate.ps1; a library asks for the true one.</summary>
    private static bool IsOurs(Version? asked, string path)
    {
        const int PrivateMajorVersion = 60000;
        return asked?.Major == PrivateMajorVersion || asked == AssemblyName.GetAssemblyName(path).Version;
    }
#else
    private static bool IsOurs(Assembly? asker) =>
        asker is null || (!asker.IsDynamic && asker.Location.StartsWith(Home, StringComparison.OrdinalIgnoreCase));
#endif

    private static string? PathOf(AssemblyName name) =>
        Path.Combine(Home, "libraries", name.Name + ".dll") is var path && File.Exists(path) ? path : null;
}
