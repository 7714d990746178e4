using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;

namespace RailRisk;

/// <summary>
/// The <c>#!study name</c> cell: its text is a study file, and the study becomes a C# variable.
/// </summary>
internal sealed partial class StudyKernel() : Kernel(KernelName), IKernelCommandHandler<SubmitCode>
{
    public const string KernelName = "study";

    public override KernelSpecifierDirective KernelSpecifierDirective
    {
        get
        {
            KernelSpecifierDirective directive = base.KernelSpecifierDirective;
            directive.Description =
                "Reads the rest of the cell as a study file, and gives it to C# as a variable.";
            directive.Parameters.Add(
                new("--name", "The variable's name; 'study' if not given.") { AllowImplicitName = true }
            );
            return directive;
        }
    }

    public async Task HandleAsync(SubmitCode command, KernelInvocationContext context)
    {
        try
        {
            string name = command.Parameters.TryGetValue("--name", out string? given)
                ? given.Trim('"')
                : "study";
            if (!Identifier().IsMatch(name))
            {
                throw new InvalidInputException(
                    $"'{Wording.Excerpt(name)}' cannot name a C# variable. "
                        + "Write the first line like #!study myStudy."
                );
            }

            // The blank line stands for the directive's own, so that messages count lines as the cell does.
            object study = StudyFile.Parse("\n" + command.Code, "The #!study cell");
            await RootKernel.SendAsync(new SendValue(name, study, new("text/plain", name), "csharp"));
            context.Display(study);
        }
        catch (InvalidInputException exception)
        {
            context.Fail(command, exception, exception.Message);
        }
    }

    [GeneratedRegex(@"^[\p{L}_]\w*$")]
    private static partial Regex Identifier();
}
