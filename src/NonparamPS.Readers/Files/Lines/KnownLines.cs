namespace NonparamPS.Readers;

/// <summary>The table of known lines, with the field names of each tool's manual. A new tool is one more row.</summary>
internal static class KnownLines
{
    private const string Quoted = """(?>[^"\\]+|\\.)*""";
    private const string Seconds = @"\d+\.\d{3}";

    private const string Request = $"""
        "(?=(?<method>[A-Z]+)\ (?<path>[^\s?"]+)|)(?<request>{Quoted})"
        """;

    private const string Common = $$"""
        (?<!\S)(?<remote_addr>(?>\S+))\ (-\ \[\S*\]\ )?(?>\S+)\ (?<remote_user>(?>\S+))\ \[(?<time_local>\d\d?/\w{3}/\d{4}[:\ ][^\]]+)\]
        \ {{Request}}\ (?<status>\d{3}|-)\ (?<body_bytes_sent>\d+|-)(?!\S)
        """;

    private const string Combined = $"""
        \ "(?<http_referer>{Quoted})"\ "(?<http_user_agent>{Quoted})"
        """;

    private const string AccessAliases = "time=time_local bytes=body_bytes_sent request_method=method uri=path";

    /// <summary>nginx lists a value for each server that it tried.</summary>
    private const string EachUpstream = @"[^\s,]+((,|\ :)\ [^\s,]+)*";

    private const string Address = @"(\d+(\.\d+){3}|[\da-f]*:[\da-f]*:[\da-f:]*[\da-f](%\w+)?)";

    public static IReadOnlyList<KnownLine> All { get; } =
    [
        new(
            "an nginx ingress log",
            $"""
            {Common}{Combined}\ (?<request_length>\d+)\ (?<request_time>{Seconds})\ \[(?<proxy_upstream_name>[^\]]*)\]
            (\ \[(?<proxy_alternative_upstream_name>[^\]]*)\])?
            (\ (?<upstream_addr>{EachUpstream})\ (?<upstream_response_length>{EachUpstream})
             \ (?<upstream_response_time>{EachUpstream})\ (?<upstream_status>{EachUpstream})(\ (?<req_id>\S+))?)?
            """
        )
        {
            Mark = "] \"",
            Aliases = AccessAliases,
        },
        new(
            "an access log",
            $$"""
            {{Common}}({{Combined}})?
            (?=(\s+(?>(?<key>\w+)=("(?<value>{{Quoted}})"|(?<value>\S*))|"{{Quoted}}"|\S+))*)
            (  .*?\s"?(?<request_time>{{Seconds}})"?(\ "?(?<upstream_response_time>{{Seconds}}((,|\ :)\ {{Seconds}})*|-)"?)?(?!\S)
             | .*\s"?(?<request_time>\d+(\.\d+)?)"?$
            )?
            """
        )
        {
            Mark = "] \"",
            Aliases = AccessAliases,
            WholeAndPart = ("request_time", "upstream_response_time"),
        },
        new(
            "an HAProxy log",
            $$"""
            (?<!\S)(?<client_ip>\S+):(?<client_port>\d+)\ \[(?<accept_date>\d\d/\w{3}/\d{4}:[^\]]+)\]
            \ (?<frontend_name>\S+)\ (?<backend_name>[^\s/]+)/(?<server_name>\S+)
            \ (  (?=-?\d+/-?\d+/-?\d+/(?<Tr>-?\d+)/)(?<TR>-?\d+)/(?<Tw>-?\d+)/(?<Tc>-?\d+)/-?\d+/\+?(?<Ta>(?<Tt>-?\d+))
                 \ (?<status_code>-?\d+)\ \+?(?<bytes_read>\d+)\ \S+\ \S+
               | (?<Tw>-?\d+)/(?<Tc>-?\d+)/\+?(?<Tt>-?\d+)\ \+?(?<bytes_read>\d+)
              )
            \ (?<termination_state>\S+)\ (?<actconn>\d+)/(?<feconn>\d+)/(?<beconn>\d+)/(?<srv_conn>\d+)/\+?(?<retries>\d+)
            \ (?<srv_queue>\d+)/(?<backend_queue>\d+)
            ((\ \{[^}]*\})*\ "(?=(?<method>[A-Z]+)\ (?<path>[^\s?"]+)|)(?<http_request>[^"]*))?
            """
        )
        {
            Mark = "] ",
            Missing = "-1",
            Aliases = "Tq=TR time=accept_date request_date=accept_date status=status_code",
        },
        new(
            "an AWS load balancer log",
            $$"""
            ^((?<type>[a-z\d]+)\ )?(?<time>\d{4}-\d\d-\d\dT[\d:.]+Z)\ (?<elb>\S+)\ (?<client__port>\S+)\ (?<target__port>\S+)
            \ (?<request_processing_time>-?[\d.]+)\ (?<target_processing_time>-?[\d.]+)\ (?<response_processing_time>-?[\d.]+)
            \ (?<elb_status_code>\S+)\ (?<target_status_code>\S+)\ (?<received_bytes>\d+)\ (?<sent_bytes>\d+)\ {{Request}}
            (\ "(?<user_agent>{{Quoted}})"
            (\ (?<ssl_cipher>\S+)\ (?<ssl_protocol>\S+)
            (\ (?<target_group_arn>\S+)\ "(?<trace_id>[^"]*)"
            (\ "(?<domain_name>[^"]*)"\ "(?<chosen_cert_arn>[^"]*)"\ (?<matched_rule_priority>\S+)
            (\ (?<request_creation_time>\S+)\ "(?<actions_executed>[^"]*)"
            (\ "(?<redirect_url>[^"]*)"\ "(?<error_reason>[^"]*)")?)?)?)?)?)?
            """
        )
        {
            Mark = "Z ",
            Missing = "-1",
            Aliases = "backend_processing_time=target_processing_time backend_status_code=target_status_code",
        },
        new("Go benchmarks", @"^(?<name>Benchmark\S*)\s+(?<iterations>\d+)(\s+(?<value>[-+\d.e]+|NaN)\s+(?<key>[^\s\d]\S*))+\s*$")
        {
            Mark = "Benchmark",
            OtherLines = @"^([a-z][\w-]*:\ |PASS$|ok\s|\?\s|Benchmark\S*$)",
        },
        new(
            "a Gatling log",
            """
            (^|\t)REQUEST\t([^\t]*\t){0,2}?(?<group>[^\t]*)\t(?<name>[^\t]*)\t(?<start>\d{13})\t(\d{13}\t\d{13}\t)?(?<end>\d{13})
            \t(?<status>OK|KO)(\t(?<message>[^\t]*))?
            """
        )
        {
            Mark = "\t",
            OtherLines = @"(^|\t)(RUN|USER|GROUP|ERROR|ASSERTION)\t",
        },
        // Windows translates the word for time. A request without a reply is a record without a time.
        new(
            "the output of ping",
            $$"""
            ^(\[(?<timestamp>[\d.]+)\]\ )?
            (  (?=.*(?i:ttl|seq)=|\S+\ (\S+\ )?[\da-f]*:[\da-f]*:)
               (?=(.*\b(icmp_[sr]eq|seq)=(?<icmp_seq>\d+))?)(?=(.*\b(ttl|TTL|hlim)=(?<ttl>\d+))?)
               (?=((?<bytes>\d+)\ bytes|.*\b[bB]ytes=(?<bytes>\d+))?)
               .*?[\s(](?<host>{{Address}})\)?(\ \p{Lo}+)?\ ?[:,]\ .*?\p{L}\ ?(=|(?<below><))\ ?(?<time>\d+([.,]\d+)?)\.?\ ?(ms|мс)\b
             | Request\ time(d\ out\.|out\ for\ icmp_seq[\ =](?<icmp_seq>\d+))
             | no\ answer\ yet\ for\ icmp_seq=(?<icmp_seq>\d+)
             | (Reply\ from|From)\ .*([Uu]nreachable|TTL\ expired|Time\ to\ live\ exceeded)
            )
            """
        )
        {
            OtherLines =
                @"^(PING6?[\ (]|Pinging\ |Ping\ statistics|(\^C)?---\ |\^C$|\d+\ packets\ |rtt\ |round-trip\ |Approximate\ round|\s+(Packets|Minimum)\b)",
        },
    ];
}
