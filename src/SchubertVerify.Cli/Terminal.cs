using System.Text;

namespace SchubertVerify.Cli;

/// <summary>The standard streams. Results go to the output, and messages and progress to the error stream.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Func<TextWriter> error)
{
    public Func<bool> OutputIsTerminal { get; init; } = () => false;

    public Func<bool> ErrorIsTerminal { get; init; } = () => false;

    public TextWriter Error => field ??= error();

    public bool UsesColour =>
        OutputIsTerminal()
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>Whether the reader of the output has gone. Writing is then a quiet no-op.</summary>
    public bool IsClosed { get; private set; }

    public static Terminal OfProcess()
    {
        static TextWriter OpenError() =>
            TextWriter.Synchronized(new StreamWriter(Console.OpenStandardError()) { AutoFlush = true });
        return new(StandardStreams.OpenInput, new BufferedStream(StandardStreams.OpenOutput(), 1 << 14), OpenError)
        {
            OutputIsTerminal = () => !Console.IsOutputRedirected,
            ErrorIsTerminal = () => !Console.IsErrorRedirected,
        };
    }

    public Stream OpenInput() => input();

    public void Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            if (!IsClosed)
                output.Write(bytes);
        }
        catch (IOException exception) when (IsBrokenPipe(exception))
        {
            IsClosed = true;
        }
    }

    public void Flush()
    {
        try
        {
            if (!IsClosed)
                output.Flush();
        }
        catch (IOException exception) when (IsBrokenPipe(exception))
        {
            IsClosed = true;
        }
    }

    public void Say(string message) => Show($"schubert: {Quoting.OneLine(message)}\n");

    /// <summary>Says something that changes no answer and no exit code.</summary>
    public void Note(string remark) => Say($"note: {remark}");

    /// <summary>Writes to the error stream as it stands.</summary>
    public void Show(string text)
    {
        try
        {
            Error.Write(text);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so, and the exit code still tells.
        }
    }

    private static bool IsBrokenPipe(IOException exception) => exception.HResult is 32 or 104; // EPIPE, ECONNRESET
}
