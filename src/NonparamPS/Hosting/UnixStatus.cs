#if NET
namespace NonparamPS.Commands;

/// <summary>What .NET does not tell about a Unix file, and PowerShell does.</summary>
/// <param name="IsPlainFile">Whether it is a regular file with no second name.</param>
internal sealed record UnixStatus(bool IsPlainFile, int UserId, int GroupId)
{
    public static UnixStatus? Of(string path, ItemCmdletProviderIntrinsics items)
    {
        if (items.Get([path], force: true, literalPath: true)[0].Properties["UnixStat"]?.Value is not { } stat)
        {
            return null;
        }

        T Field<T>(string name) => LanguagePrimitives.ConvertTo<T>(PSObject.AsPSObject(stat).Properties[name].Value);
        return new(Field<string>("ItemType") == "File" && Field<int>("HardlinkCount") == 1, Field<int>("UserId"), Field<int>("GroupId"));
    }
}
#endif
