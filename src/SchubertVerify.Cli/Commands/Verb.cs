using System.CommandLine;

namespace SchubertVerify.Cli.Commands;

/// <summary>A command. Flags are read as text and converted later, so that each message names the way out.</summary>
internal abstract class Verb : Command
{
    protected Verb(string name, string description, string[] formats, params string[] examples)
        : base(name, description)
    {
        Formats = formats;
        Examples = examples;
        if (formats.Length > 0)
            Choice("--format", $"The output's form. The default is {formats[0]}.", formats);
    }

    /// <summary>The values of --format, the default first.</summary>
    public string[] Formats { get; }

    public string[] Examples { get; }

    public abstract int Run(Invocation call);

    public bool HasSwitch(string name) =>
        Options.Any(option => option.Name == name && option.Arity.MaximumNumberOfValues == 0);

    protected void Value(string name, string placeholder, string description) =>
        Options.Add(new Option<string>(name) { HelpName = placeholder, Description = description });

    protected void Switch(string name, string description) =>
        Options.Add(new Option<string>(name) { Arity = ArgumentArity.Zero, Description = description });

    protected void Choice(string name, string description, string[] values)
    {
        var option = new Option<string>(name) { Description = description };
        option.CompletionSources.Add(values);
        Options.Add(option);
    }

    // The parser's own conversion makes the array by reflection, which slows the start.
    protected void Words(string name, string description) =>
        Arguments.Add(
            new Argument<string[]>(name)
            {
                Arity = ArgumentArity.ZeroOrMore,
                Description = description,
                CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
            }
        );

    protected void RunFlags()
    {
        Value("--epsilon", "E", "The largest error bound of a probable zero. The default is 1e-12.");
        Value("--seed", "N", "The same seed gives the same output, on any number of threads.");
        Value("--threads", "N", "The default is one for each core.");
        Value("--timeout", "SECONDS", "Give up on a problem, or an audit, after this long, with exit code 3.");
    }

    protected void ReportFlag() => Value("--report", "FILE.html", "Also write one self-contained web page.");
}
