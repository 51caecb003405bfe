#if NET
namespace Microsoft.CodeAnalysis;

/// <summary>ShortestForm needs this to compile. In the libraries PolySharp supplies it.</summary>
[AttributeUsage(AttributeTargets.All)]
internal sealed class EmbeddedAttribute : Attribute;
#endif
