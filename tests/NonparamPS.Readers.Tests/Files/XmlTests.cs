using System.Text;
using static NonparamPS.Readers.Tests.TestFile;

namespace NonparamPS.Readers.Tests;

public class XmlTests
{
    private const string JUnit = """
        <?xml version="1.0" encoding="utf-16"?>
        <testsuites time="9">
          <testsuite name="empty" time="0" />
          <testsuite name="api" time="9">
            <properties><property name="os" value="linux" /></properties>
            <testcase name="a" time="1"><failure message="no" /></testcase>
            <testcase name="b" time="2"><system-out><![CDATA[<x time="5"/>]]></system-out></testcase>
          </testsuite>
        </testsuites>
        """;

    private const string Clixml = """
        #< CLIXML
        <Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
          <Obj RefId="0"><TN RefId="0"><T>System.Object</T></TN><MS>
            <Db N="Ms">1.5</Db><S N="Step_x0020_name">a_x0009_b</S><TS N="Took">PT0.12S</TS>
            <Obj N="Day" RefId="1"><TN RefId="1"><T>System.Enum</T></TN><ToString>Monday</ToString><I32>1</I32></Obj>
            <Obj N="Runs" RefId="2"><LST><I32>7</I32><I32>8</I32></LST></Obj>
          </MS></Obj>
          <Obj RefId="3"><TNRef RefId="0" /><Props><Nil N="Ms" /><Ref N="Day" RefId="1" /></Props></Obj>
          <Obj RefId="4"><DCT><En><S N="Key">Ms</S><I64 N="Value">3</I64></En></DCT></Obj>
        </Objs>
        """;

    [Theory]
    [InlineData(JUnit, "time+name", "1+a 2+b")]
    [InlineData(JUnit, "testcase.time+testsuite.name+failure.message", "1+api+no 2+api+<Absent>")]
    [InlineData(JUnit, "testsuite.time", "0 9")]
    [InlineData("""<r><sample t="9" lb="all"><http t="1" lb="a"/></sample><http t="2" lb="b"/></r>""", "t+lb", "1+a 2+b")]
    [InlineData("<r><row><ms> 1 </ms><n>a</n></row><row><n>b</n><ms/></row><ms>9</ms><host>h</host></r>", "ms+n+host", "1+a+h +b+h")]
    [InlineData("""<r><run n="a"><ms k="x">1</ms><ms k="y">2</ms><ms>3</ms></run></r>""", "ms+n+k", "1+a+x 2+a+y 3+a+<Absent>")]
    [InlineData(
        """<Event><System><Id>5</Id></System><EventData><Data Name="Ms">1</Data></EventData></Event><Event><Data Name="Ms">2</Data></Event>""",
        "Ms+System.Id",
        "1+5 2+<Absent>"
    )]
    [InlineData("""<a:r xmlns:a="urn:x"><a:t a:ms="1">&#x1b;</a:t></a:r>""", "*s", "1")]
    [InlineData("""<!DOCTYPE r SYSTEM "none.dtd"><r><t ms="1"/></r>""", "ms", "1")]
    [InlineData(Clixml, "Ms+Step name+Day", "1.5+a\tb+Monday <Null>+<Absent>+Monday 3+<Absent>+<Absent>")]
    [InlineData(Clixml, "Runs+Took+Took.TotalSeconds", "7+120ms+0.12 8+120ms+0.12 <Absent>+<Absent>+<Absent> <Absent>+<Absent>+<Absent>")]
    [InlineData(
        """<Objs Version="1"><Obj RefId="0"><LST><TS>PT1S</TS><TS>PT2S</TS></LST></Obj><TS>PT3S</TS></Objs>""",
        "",
        "1000ms 2000ms 3000ms"
    )]
    public void The_innermost_elements_are_the_records(string text, string names, string expected) =>
        AssertRead(expected, "", Read(text, names));

    [Fact]
    public void A_whole_record_sees_the_elements_around_it()
    {
        var whole = Read(JUnit, Want("time") with { WholeRecords = true }).Wholes[0];
        string[] paths = ["time", "name", "testsuite.name", "failure.message"];
        Assert.Equal(["1", "a", "api", "no"], paths.Select(path => Member(whole, path)));
    }

    [Fact]
    public void A_declared_code_page_is_used() =>
        AssertRead("Д", "", Read([.. """<?xml version="1.0" encoding="windows-1251"?><r n="""u8, 0x22, 0xC4, 0x22, .. "/>"u8], Want("n")));

    [Theory]
    [InlineData("<r>\n<t ms=\"1\"/>\n")]
    [InlineData("<r>\n<t ms=\"1\"/>\n<t ms=\"2")]
    [InlineData("<r><t><ms>1</ms></t><t><ms>2")]
    [InlineData("<Objs Version=\"1\"><Obj><MS><Db N=\"ms\">1</Db></MS></Obj><Obj><MS><Db N=\"ms\">2")]
    public void A_file_that_is_being_written_gives_its_whole_elements(string text) =>
        AssertRead("1", "UnfinishedLastLine", Read(text, "ms"));

    [Fact]
    public void No_entity_is_read_from_a_DTD_or_from_another_file()
    {
        using var other = new TestFile("42");
        foreach (var entity in new[] { "\"42\"", $"SYSTEM \"{new Uri(other.Path)}\"" })
        {
            AssertRefused(ReadError.MalformedFile, "DTD", () => Read($"<!DOCTYPE r [<!ENTITY e {entity}>]><r><ms>&e;</ms></r>", "ms"));
        }
    }

    [Fact]
    public void Faults_and_limits_are_named()
    {
        AssertRefused(ReadError.MalformedFile, "line 3 ", () => Read("\n<r>\n<t ms=\"1\"></x>\n</r>\n", "ms"));
        AssertRefused(ReadError.LimitExceeded, "nests", () => Read(Repeat("<a>", 200) + Repeat("</a>", 200), "ms"));
        AssertRefused(ReadError.LimitExceeded, "fields", () =>
            Read("<?xml version=\"1.0\"?><a" + string.Concat(Enumerable.Range(0, 100_000).Select(i => $" a{i}=\"\"")) + "/>", "ms")
        );
        AssertRefused(ReadError.PropertyNotFound, "read as XML, has no column 'ms'", () => Read(JUnit, "ms"));
        AssertRefused(ReadError.PropertyNotFound, "testsuite.name", () => Read(JUnit, "ms"));
    }

    [Fact]
    public void References_cannot_double_into_billions()
    {
        var text = new StringBuilder("""<Objs Version="1"><Obj><MS><Obj N="a" RefId="0"><LST><I32>1</I32></LST></Obj>""");
        for (var id = 1; id < 60; id++)
        {
            text.Append("<Obj N=\"a\" RefId=\"")
                .Append(id)
                .Append("\"><LST>")
                .Append(Repeat($"<Ref RefId=\"{id - 1}\"/>", 2))
                .Append("</LST></Obj>");
        }

        AssertRefused(ReadError.LimitExceeded, "longer", () => Read(text + "</MS></Obj></Objs>", "a"));
    }

    [Fact]
    public void References_cannot_nest_without_end()
    {
        var chain = Enumerable.Range(1, 1000).Select(id => $"<Obj RefId=\"{id}\"><MS><Ref N=\"a\" RefId=\"{id - 1}\"/></MS></Obj>");
        AssertRefused(ReadError.LimitExceeded, "nests", () => Read($"<Objs Version=\"1\">{string.Concat(chain)}</Objs>", "a"));
    }

    [Fact]
    public void A_large_file_streams_though_its_label_comes_last()
    {
        using var file = new TestFile($"<r>{Repeat("<t ms=\"1\"/>", 200_000)}<host>h</host></r>");
        using var reader = RecordReader.Open(file.Path, Want("ms+host"));
        Assert.True(reader.Read());
        Assert.Equal("h", reader[1].Text.ToString());
        Assert.InRange(reader.Progress, 0, 0.2);
    }
}
