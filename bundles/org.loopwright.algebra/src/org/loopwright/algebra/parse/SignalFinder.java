package org.loopwright.algebra.parse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Span;
import org.loopwright.algebra.parse.LinearForm.LinearTerm;

/**
 * Finds the two signals of a differential equation. A name with a derivative or with {@code (t)} is one. If there is
 * only one such, the other is the name that makes every term linear, as f does in {@code x' + a*x = f/M}.
 */
final class SignalFinder {
    /** The letters that books give to an input, with any subscript. They tell the u of K*u from the K. */
    private static final Pattern CUSTOMARY = Pattern.compile("[efiruvxyFUV](?:\\d*|_.+|[a-z]|in)");

    private final EquationSides sides;

    SignalFinder(EquationSides sides) {
        this.sides = sides;
    }

    /** Two names, of which each term holds exactly one. */
    List<String> find() {
        Set<String> marked = sides.markedNames();
        List<LinearTerm> parts = sides.parts(marked);
        if (marked.size() > 2) {
            throw new ExpressionException(
                    "A block has one input and one output, but " + listed(marked, "and") + " are all signals here."
                            + productHint(marked),
                    sides.span());
        }
        List<LinearTerm> constants =
                parts.stream().filter(part -> part.signal().isEmpty()).toList();
        if (marked.size() == 1) {
            String first = marked.iterator().next();
            return List.of(first, unmarked(first, constants));
        }
        if (!constants.isEmpty()) {
            Span span = constants.get(0).source().span();
            throw new ExpressionException(
                    "The term " + sides.tokens().quote(span) + " holds neither of the signals " + listed(marked, "and")
                            + ". Add it at a summing junction." + productHint(marked),
                    span);
        }
        return List.copyOf(marked);
    }

    private String unmarked(String first, List<LinearTerm> constants) {
        if (constants.isEmpty()) {
            throw new ExpressionException(
                    "The equation has no input. Add a term for it, as in x' + x = u.", sides.span());
        }
        Span span = constants.get(0).source().span();
        List<String> candidates = constants.get(0).coefficient().symbols().stream()
                .filter(name -> completes(first, name))
                .toList();
        if (candidates.isEmpty()) {
            Set<String> terms = new LinkedHashSet<>();
            constants.stream()
                    .limit(4)
                    .forEach(
                            part -> terms.add(sides.tokens().quote(part.source().span())));
            throw new ExpressionException(
                    "Each term must be a constant times " + first + " or times one input, and no input fits "
                            + listed(terms, "and") + "." + productHint(Set.of(first)),
                    span);
        }
        String last = candidates.get(candidates.size() - 1);
        if (candidates.size() > 1
                && !candidates.stream()
                        .filter(CUSTOMARY.asMatchPredicate())
                        .toList()
                        .equals(List.of(last))) {
            throw new ExpressionException(
                    "The input could be " + listed(new LinkedHashSet<>(candidates), "or") + ". Mark it with (t), as in "
                            + last + "(t).",
                    span);
        }
        return last;
    }

    private boolean completes(String first, String second) {
        Cancellation.check();
        try {
            return sides.parts(Set.of(first, second)).stream()
                    .allMatch(part -> part.signal().isPresent());
        } catch (ExpressionException notLinear) {
            return false;
        }
    }

    /** Books write Mx'' for M times x''. */
    private static String productHint(Set<String> names) {
        return names.stream()
                .filter(name -> name.matches("\\p{L}{2}"))
                .findFirst()
                .map(name -> " " + name + " is one name; a product is " + name.charAt(0) + "*" + name.charAt(1) + ".")
                .orElse("");
    }

    private static String listed(Set<String> items, String conjunction) {
        List<String> all = List.copyOf(items);
        String last = all.get(all.size() - 1);
        return all.size() == 1
                ? last
                : String.join(", ", all.subList(0, all.size() - 1)) + " " + conjunction + " " + last;
    }
}
