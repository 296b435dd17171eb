using System.Management.Automation.Language;

namespace MmnG.Commands;

/// <summary>
/// In a list such as -At 1.5s,1d PowerShell evaluates the literals, to 2 and 1, and keeps no trace of their text. This reads
/// them again from the command as it was typed.
/// </summary>
internal static class TypedDurations
{
    public static double[]? Restore(InvocationInfo invocation, string parameter, double[]? values)
    {
        if (values is null)
            return null;

        // Windows PowerShell has no Statement, only the command's first line.
        string command =
            PSObject.AsPSObject(invocation).Properties["Statement"]?.Value as string
            ?? (
                invocation.OffsetInLine > 0 && invocation.OffsetInLine <= invocation.Line.Length
                    ? invocation.Line[(invocation.OffsetInLine - 1)..]
                    : ""
            );
        if (
            !command.Skip(1).Where((c, before) => c is 's' or 'S' or 'd' or 'D' && char.IsDigit(command[before])).Any()
            || Parser
                .ParseInput(command, out _, out _)
                .Find(node => node is CommandAst, searchNestedScriptBlocks: false)
                is not CommandAst typed
            || !StaticParameterBinder
                .BindCommand(typed, resolve: true)
                .BoundParameters.TryGetValue(parameter, out ParameterBindingResult? argument)
            || ListIn(argument.Value) is not { } list
            || list.Elements.Count != values.Length
        )
        {
            return values;
        }
        return
        [
            .. list.Elements.Select(
                (item, i) =>
                    item is ConstantExpressionAst { Value: short or decimal }
                        ? Values.Duration(item.Extent.Text)
                        : values[i]
            ),
        ];
    }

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
