package org.loopwright.reduction.mason;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;

/** The letters of the working, changed where the user's own names would clash with them. */
record Labels(String path, String loop, String determinant) {

    static Labels avoiding(Set<String> names) {
        return new Labels(free(names, "P", "F", "M"), free(names, "L", "Λ", "W"), free(names, "Δ", "D", "Γ"));
    }

    Expression path(int index) {
        return Expressions.symbol(path + (index + 1));
    }

    Expression loop(int index) {
        return Expressions.symbol(loop + (index + 1));
    }

    Expression cofactor(int index) {
        return Expressions.symbol(determinant + (index + 1));
    }

    private static String free(Set<String> names, String... choices) {
        // L_1 is typeset as L1 is, and Delta as Δ. A bare L, such as an inductance, is no clash; a bare Δ is.
        Set<String> stems = new HashSet<>();
        for (String name : names) {
            String spelled = name.replace("Delta", "Δ").replace("Lambda", "Λ").replace("Gamma", "Γ");
            String stem = spelled.replaceFirst("_?[0-9]+$", "");
            if (!stem.equals(spelled) || choices[0].equals("Δ")) {
                stems.add(stem);
            }
        }
        return Stream.concat(Stream.of(choices), Stream.iterate(choices[0] + "m", longer -> longer + "m"))
                .filter(choice -> !stems.contains(choice))
                .findFirst()
                .orElseThrow();
    }
}
