using System.Management.Automation.Language;

namespace MmnG.Commands;

/// <summary>
/// In a list such as -At 1.5s,1d PowerShell evaluates the literals, to 2 and 1, and keeps no trace of their text.
/// This reads them again from the command as it was typed.
/// </summary>
internal static class TypedDurations
{
    public static double[]? Restore(InvocationInfo invocation, string parameter, double[]? values)
    {
        if (values is null)
            return null;

        string command = CommandText(invocation);
        if (!HasSuffixedNumber(command))
            return values;
        ArrayLiteralAst? list = ListIn(ArgumentOf(command, parameter));
        if (list is null || list.Elements.Count != values.Length)
            return values;
        return [.. list.Elements.Select((item, i) => AsTyped(item) ?? values[i])];
    }

    private static string CommandText(InvocationInfo invocation)
    {
        if (PSObject.AsPSObject(invocation).Properties["Statement"]?.Value is string statement)
            return statement;

        // Windows PowerShell has no Statement, only the command's first line.
        int start = invocation.OffsetInLine - 1;
        return start >= 0 && start < invocation.Line.Length ? invocation.Line[start..] : "";
    }

    // Parsing the command again is slow, and most commands have no such literal.
    private static bool HasSuffixedNumber(string command)
    {
        for (int i = 1; i < command.Length; i++)
        {
            if (command[i] is 's' or 'S' or 'd' or 'D' && char.IsDigit(command[i - 1]))
                return true;
        }
        return false;
    }

    private static CommandElementAst? ArgumentOf(string command, string parameter)
    {
        ScriptBlockAst script = Parser.ParseInput(command, out _, out _);
        if (script.Find(node => node is CommandAst, searchNestedScriptBlocks: false) is not CommandAst typed)
            return null;
        StaticBindingResult binding = StaticParameterBinder.BindCommand(typed, resolve: true);
        binding.BoundParameters.TryGetValue(parameter, out ParameterBindingResult? argument);
        return argument?.Value;
    }

    // PowerShell takes the suffix s for a short, and d for a decimal.
    private static double? AsTyped(ExpressionAst item) =>
        item is ConstantExpressionAst { Value: short or decimal } ? Values.Duration(item.Extent.Text) : null;

    // The list itself, bare or in brackets; not one that an expression goes on to change.
    private static ArrayLiteralAst? ListIn(Ast? argument) =>
        argument switch
        {
            ArrayLiteralAst list => list,
            ParenExpressionAst brackets => ListIn(brackets.Pipeline),
            ArrayExpressionAst { SubExpression.Statements: [var only] } => ListIn(only),
            PipelineAst pipeline => ListIn(pipeline.GetPureExpression()),
            _ => null,
        };
}
