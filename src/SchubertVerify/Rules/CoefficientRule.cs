namespace SchubertVerify.Rules;

/// <summary>The rule that gave an exact coefficient.</summary>
public enum CoefficientRule
{
    /// <summary>The lengths do not add up, so the coefficient is 0.</summary>
    Length,

    /// <summary>Torus localisation, with Billey's formula.</summary>
    Localisation,

    /// <summary>The Littlewood–Richardson rule.</summary>
    LittlewoodRichardson,

    /// <summary>Stembridge's shifted Littlewood–Richardson rule.</summary>
    ShiftedLittlewoodRichardson,

    /// <summary>Sottile's Pieri rule for Schubert polynomials.</summary>
    Pieri,

    /// <summary>Chevalley's formula, in its equivariant form for factors that are no divisors.</summary>
    Chevalley,

    /// <summary>The Jacobi–Trudi determinant, with Pieri's rule for Schur functions.</summary>
    JacobiTrudi,

    /// <summary>The rim hook rule of Bertram, Ciocan-Fontanine and Fulton, for quantum products.</summary>
    RimHook,

    /// <summary>The recursion that the equivariant Chevalley formula gives.</summary>
    EquivariantChevalley,

    /// <summary>Localisation in K-theory, by the formula of Graham and Willems.</summary>
    GrahamWillems,

    /// <summary>Lascoux's transition for Grothendieck polynomials.</summary>
    GrothendieckTransition,

    /// <summary>The recursion that the equivariant quantum Chevalley formula gives.</summary>
    QuantumChevalley,

    /// <summary>Transition for quantum Schubert polynomials.</summary>
    QuantumTransition,

    /// <summary>Steinberg's formula, with Kostant's partition function as a sum of residues.</summary>
    Steinberg,

    /// <summary>The stretching polynomial, for parts with a common factor.</summary>
    Stretching,

    /// <summary>Billey's formula and divided differences, on polynomials in the simple roots.</summary>
    DividedDifferences,

    /// <summary>No rule was needed: the coefficient is 0, by a certain verdict or a proof.</summary>
    Proof,

    /// <summary>The hook length formula or Aitken's determinant, for a power of the divisor.</summary>
    StandardTableaux,
}
