package org.loopwright.algebra.print;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** How symbols beyond ASCII are written in LaTeX's math mode, with no package beyond amsmath. */
public final class LatexSymbols {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋ₙ";
    private static final String SCRIPT_VALUES = "0123456789+-n";

    /** Where two symbols share a command, the first is what the command stands for. */
    private static final String NAMED = "α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta"
            + " ϑ vartheta ι iota κ kappa λ lambda μ mu \u00b5 mu ν nu ξ xi π pi ρ rho ϱ varrho σ sigma ς varsigma τ tau"
            + " υ upsilon φ phi ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta \u2206 Delta Θ Theta Λ Lambda Ξ Xi Π Pi"
            + " Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega \u2126 Omega ∞ infty ± pm ∓ mp × times ÷ div · cdot ⋅ cdot ≤ le"
            + " ≥ ge ≠ ne ≈ approx ≡ equiv ∝ propto ∼ sim ≪ ll ≫ gg → rightarrow ← leftarrow ↔ leftrightarrow"
            + " ↑ uparrow ↓ downarrow ⇒ Rightarrow ∠ angle √ surd ∂ partial ∇ nabla ∫ int ∑ sum ∏ prod ∈ in • bullet"
            + " ∗ ast ∥ parallel ‖ Vert ⊕ oplus ⊗ otimes ¬ neg ℓ ell … ldots † dagger";

    private static final Map<String, String> COMMANDS = new LinkedHashMap<>();
    private static final Map<String, String> COMPOSED = Map.of(
            "°", "^{\\circ}",
            "℃", "^{\\circ}\\mathrm{C}",
            "℉", "^{\\circ}\\mathrm{F}",
            "′", "^{\\prime}",
            "″", "^{\\prime\\prime}",
            "−", "-",
            "½", "\\tfrac{1}{2}",
            "¼", "\\tfrac{1}{4}",
            "¾", "\\tfrac{3}{4}");

    static {
        String[] words = NAMED.split(" ");
        for (int i = 0; i < words.length; i += 2) {
            COMMANDS.put(words[i], "\\" + words[i + 1]);
        }
    }

    private LatexSymbols() {}

    /** The symbols that are one command, such as ± and {@code \pm}. */
    public static Map<String, String> commands() {
        return Collections.unmodifiableMap(COMMANDS);
    }

    static boolean has(int character) {
        return of(character).isPresent();
    }

    /**
     * Spells a run of symbols, all of which it {@link #has}. Neighbouring raised or lowered digits make one script, and
     * a script that has nothing to stand on gets an empty group.
     *
     * @param attached whether a script at the start may stand on what comes before the run
     */
    static String spell(String run, boolean attached) {
        StringBuilder latex = new StringBuilder();
        boolean base = attached;
        int previous = ' ';
        for (int character : run.codePoints().toArray()) {
            String spelled = of(character).orElseThrow();
            boolean script = spelled.startsWith("^") || spelled.startsWith("_");
            if (bothIn(SUPERSCRIPTS, previous, character) || bothIn(SUBSCRIPTS, previous, character)) {
                latex.insert(latex.length() - 1, spelled.charAt(2));
            } else {
                latex.append(script && !base ? "{}" : "").append(spelled);
            }
            base = !script;
            previous = character;
        }
        return latex.toString();
    }

    private static boolean bothIn(String letters, int first, int second) {
        return letters.indexOf(first) >= 0 && letters.indexOf(second) >= 0;
    }

    private static Optional<String> of(int character) {
        int raised = SUPERSCRIPTS.indexOf(character);
        int lowered = SUBSCRIPTS.indexOf(character);
        if (raised >= 0 || lowered >= 0) {
            return Optional.of((raised >= 0 ? "^{" : "_{") + SCRIPT_VALUES.charAt(Math.max(raised, lowered)) + "}");
        }
        String symbol = Character.toString(character);
        return Optional.ofNullable(COMMANDS.get(symbol)).or(() -> Optional.ofNullable(COMPOSED.get(symbol)));
    }
}
