# The rules for this project's PowerShell, checked on the syntax tree.

using namespace System.Management.Automation.Language

[string[]] $AutomaticVariables = 'args', 'error', 'event', 'home', 'host', 'input', 'matches', 'pid', 'profile', 'psitem', 'pwd', 'sender', 'this'
[string[]] $ApprovedVerbs = (Get-Verb).Verb

# Windows has the last few as aliases, and other systems as programs.
[string[]] $Aliases = (Get-Alias).Name + 'cat', 'cp', 'diff', 'kill', 'ls', 'mv', 'ps', 'rm', 'sleep', 'sort', 'tee', 'write'

# A rule has the types of node that it is about, a test that is true of one that breaks it, and a message.
[hashtable[]] $Rules = @(
    @{
        Types   = [ParameterAst]
        Breaks  = { -not $_.Attributes.Where({ $_ -is [TypeConstraintAst] }) }
        Message = 'Give this parameter a type.'
    }
    @{
        Types   = [CommandAst]
        Breaks  = { $_.GetCommandName() -in $Aliases }
        Message = 'Write the full name of the command, not an alias.'
    }
    @{
        Types   = [FunctionDefinitionAst]
        Breaks  = { $_.Name.Contains('-') -and $_.Name.Split('-')[0] -notin $ApprovedVerbs }
        Message = 'Start the name with an approved verb.'
    }
    @{
        Types   = [AssignmentStatementAst]
        Breaks  = { ($_.Left.Extent.Text -replace '^(\[.*\]\s*)?\$') -in $AutomaticVariables }
        Message = 'This is an automatic variable; choose another name.'
    }
    @{
        Types   = [CatchClauseAst]
        Breaks  = { $_.Body.Extent.Text -match '^\{\s*\}$' }
        Message = 'An empty catch hides the error; handle it, or say why not.'
    }
)

[string] $NewOperator = 'Windows PowerShell 5.1 does not have this operator.'
[hashtable[]] $WindowsPowerShellRules = @(
    @{ Types = [TernaryExpressionAst], [PipelineChainAst]; Breaks = { $true }; Message = $NewOperator }
    @{ Types = [BinaryExpressionAst], [AssignmentStatementAst]; Breaks = { $_.Operator -like 'QuestionQuestion*' }; Message = $NewOperator }
    @{ Types = [MemberExpressionAst], [InvokeMemberExpressionAst], [IndexExpressionAst]; Breaks = { $_.NullConditional }; Message = $NewOperator }
    @{
        Types   = [StringConstantExpressionAst], [ExpandableStringExpressionAst]
        Breaks  = { $_.Extent.Text -cmatch '[^\x00-\x7F]|(?s)^@?".*`(e|u\{)' }
        Message = 'Windows PowerShell 5.1 reads this text in another way.'
    }
)

# The faults of a script, each as "line: message".
function Find-ScriptFault([string] $Text, [switch] $ForWindowsPowerShell) {
    [ParseError[]] $errors = @()
    [Ast] $tree = [Parser]::ParseInput($Text, [ref] $null, [ref] $errors)
    $errors.ForEach({ "$($_.Extent.StartLineNumber): $($_.Message)" })
    [hashtable] $nodes = $tree.FindAll({ $true }, $true) | Group-Object { $_.GetType().Name } -AsHashTable -AsString
    foreach ($rule in $ForWindowsPowerShell ? $Rules + $WindowsPowerShellRules : $Rules) {
        foreach ($type in $rule.Types) {
            $nodes[$type.Name].Where($rule.Breaks).ForEach({ "$($_.Extent.StartLineNumber): $($rule.Message)" })
        }
    }
}
