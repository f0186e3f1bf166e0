package org.loopwright.algebra.print;

import java.util.List;
import java.util.Optional;

/** The Greek letters by their names, which are also their LaTeX commands. */
final class Greek {
    private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
    private static final List<String> NAMES =
            List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi "
                            + "pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
                    .split(" "));
    private static final String LIKE_LATIN = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";
    private static final String LATIN = "ABEZHIKMNOPTXo";

    private Greek() {}

    /** The letter that a word names, or else the word. */
    static String letter(String word) {
        int index = NAMES.indexOf(word);
        return index < 0 ? word : LETTERS.substring(index, index + 1);
    }

    /** The Latin letter that LaTeX uses for a Greek one that looks the same. */
    static Optional<String> likeLatin(int character) {
        int index = LIKE_LATIN.indexOf(character);
        return index < 0 ? Optional.empty() : Optional.of(LATIN.substring(index, index + 1));
    }
}
