namespace SchubertVerify;

/// <summary>An SMT solver. The package SchubertVerify.Smt has one built on Z3.</summary>
public interface ISolver
{
    /// <summary>The solver's name and version, or <see langword="null"/> where it is not installed.</summary>
    string? Version { get; }

    /// <summary>Runs an SMT-LIB script in a fresh context, and returns what it prints.</summary>
    /// <exception cref="LimitExceededException">The solver is not installed.</exception>
    string Run(string script, CancellationToken cancellation);
}
