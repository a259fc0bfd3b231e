using System.CommandLine;
using System.CommandLine.Help;
using SchubertVerify.Cli.Commands;
using SchubertVerify.Formats;
using SchubertVerify.Formats.Input;

namespace SchubertVerify.Cli;

/// <summary>The `schubert` program, from its arguments to its exit code.</summary>
internal static class CommandLine
{
    private static readonly string[] Examples =
    [
        "decide 3214 1342 --target 4312",
        "verify --type B -2,1,3 -2,-1,3 --target -3,-2,1",
        "coefficient --notation partition 2,1 2,1 --target 3,2,1",
        "decide --help",
    ];

    public static int Run(string[] args, Terminal terminal, CancellationToken interrupt)
    {
        try
        {
            try
            {
                return Dispatch(args, terminal, interrupt);
            }
            finally
            {
                terminal.Flush();
            }
        }
        catch (OperationCanceledException) when (interrupt.IsCancellationRequested)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception exception)
        {
            var (code, message) = ExitCode.Of(exception);
            terminal.Say(message);
            return code;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal, CancellationToken interrupt)
    {
        Command root = RootFor(args);
        var configuration = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
        ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, configuration);
        var chosen = parsed.CommandResult.Command as Verb;
        if (chosen is not null)
            WatchSwitches(args, chosen, terminal);
        if (parsed.Errors.Count > 0)
            throw UsageError(args, chosen, parsed.Errors[0].Message.TrimEnd('.'));

        if (parsed.Action is null && chosen is not null)
            return chosen.Run(new(parsed, chosen, terminal, interrupt));
        Describe(parsed, chosen, terminal);
        return args.Length == 0 ? ExitCode.BadInput : ExitCode.Answered;
    }

    // The parser would make a factor of the 1 in --product=1, as it rightly does of that in `--product 1 1`.
    private static void WatchSwitches(string[] args, Verb verb, Terminal terminal)
    {
        for (int i = 0; i < args.Length; i++)
        {
            if (!args[i].StartsWith("--", StringComparison.Ordinal))
                continue;
            string name = args[i].Split('=', ':')[0];
            if (!verb.HasSwitch(name))
                continue;
            if (name != args[i])
                throw Slips.SwitchWithValue(name);
            string[] following =
            [
                .. args.Skip(i + 1).TakeWhile(word => !word.StartsWith("--", StringComparison.Ordinal)),
            ];
            if (following is ["true" or "false" or "True" or "False" or "yes" or "no", ..])
                throw Slips.SwitchWithValue(name);
            if (following is ["0" or "1"])
                terminal.Note($"{name} takes no value, so the {following[0]} after it is read as a factor");
        }
    }

    private static InvalidProblemException UsageError(string[] args, Verb? chosen, string cause)
    {
        if (chosen is not null)
            return new($"{cause}; see `schubert {chosen.Name} --help`");
        if (args is [[not '-', ..] name, ..])
            cause = $"there is no command {Quoting.Quote(name)}";
        return new($"{cause}; see `schubert --help`");
    }

    // The commonest commands start sooner without the rest, and without the help, whose texts are found by reflection.
    private static Command RootFor(string[] args)
    {
        Verb? common = args switch
        {
            ["decide", ..] => new DecideCommand(),
            ["coefficient", ..] => new CoefficientCommand(),
            ["multiply", ..] => new MultiplyCommand(),
            _ => null,
        };
        if (common is not null && !Array.Exists(args, AsksForHelp))
            return new("schubert") { common };

        var root = new RootCommand(
            "Decides, computes and proves Schubert coefficients, after Pak and Robichaux (arXiv:2509.16467)."
        );
        foreach (Verb verb in AllVerbs())
            root.Subcommands.Add(verb);
        return root;
    }

    private static bool AsksForHelp(string word) => word.Split('=', ':')[0] is "--help" or "-h" or "-?" or "/h" or "/?";

    private static Verb[] AllVerbs() =>
        [
            new DecideCommand(),
            new CoefficientCommand(),
            new MultiplyCommand(),
            new SymbolicCommand(),
            new VerifyCommand(),
            new ExplainCommand(),
            new ProveCommand(),
            new CheckCommand(),
            new ListCommand(),
            new AuditCommand(),
            new AppendixCommand(),
            new CompletionCommand(),
            new ServeCommand(),
        ];

    // Help, the version, or a shell's request for completions.
    private static void Describe(ParseResult parsed, Verb? chosen, Terminal terminal)
    {
        using var text = new StringWriter { NewLine = "\n" };
        if (parsed.Action is HelpAction help)
            help.MaxWidth = 110;
        parsed.Invoke(
            new()
            {
                Output = text,
                Error = text,
                ProcessTerminationTimeout = null,
            }
        );
        if (parsed.Action is HelpAction)
        {
            text.WriteLine("Examples:");
            foreach (string example in chosen?.Examples ?? Examples)
                text.WriteLine($"  schubert {example}");
        }

        terminal.Write(text.ToString());
    }
}
