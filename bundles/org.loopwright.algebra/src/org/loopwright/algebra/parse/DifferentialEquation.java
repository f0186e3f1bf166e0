package org.loopwright.algebra.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Term;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.parse.LinearForm.LinearTerm;

/**
 * A linear differential equation with constant coefficients between one input and one output, such as
 * {@code M*x'' + B*x' + K*x = f}. The output is the signal with the higher derivative or, of two equals, the one that
 * has the left side to itself. An equation whose left side holds only the lower one is refused: it reads both ways.
 *
 * @param left as typed, but with every derivative in primes
 * @param transfer output over input in s, for zero initial conditions, with nothing cancelled
 */
public record DifferentialEquation(
        Expression left, Expression right, String output, String input, Expression transfer) {

    /** Whether a text has an equals sign, so that it is an equation if it is anything. That of a pasted G(s) = does not count. */
    public static boolean isEquation(String text) {
        String plain = text.indexOf('=') >= 0 && Latex.isLatex(text)
                ? InputException.unlessBadInput(() -> new Latex(text, DeclaredNames.NONE).text())
                        .orElse("")
                : text;
        return plain.indexOf('=') >= 0 || plain.indexOf('＝') >= 0;
    }

    /**
     * Whether a text that could also give a name to a gain is meant as a differential equation. {@code f = M*x''} is,
     * and {@code C = K'*G} is not.
     */
    public static boolean isMeant(String text) {
        try {
            EquationSides sides = EquationSides.read(text, DeclaredNames.NONE);
            List<String> symbols = Stream.of(sides.left(), sides.right())
                    .flatMap(side -> side.symbols().stream())
                    .toList();
            return !symbols.contains("s")
                    && !symbols.contains("z")
                    && (sides.marked().containsKey(sides.left())
                            || sides.marked().values().stream()
                                    .anyMatch(signal -> signal.order() != 1 || symbols.contains(signal.name())));
        } catch (ExpressionException unreadable) {
            return false;
        }
    }

    /** @throws ExpressionException if the equation is not linear, or leaves its input or output in doubt */
    public static DifferentialEquation parse(String text) {
        return of(EquationSides.read(text, DeclaredNames.NONE));
    }

    static DifferentialEquation of(EquationSides sides) {
        List<String> names = new ArrayList<>(new SignalFinder(sides).find());
        List<LinearTerm> left = sides.parts(sides.left(), Set.copyOf(names));
        List<LinearTerm> right = sides.parts(sides.right(), Set.copyOf(names));
        List<String> onLeft = names.stream()
                .filter(name -> left.stream().anyMatch(part -> part.holds(name)))
                .toList();
        names.sort(Comparator.comparingInt(sides::order).reversed());
        String output = onLeft.size() == 1 ? onLeft.get(0) : names.get(0);
        String input = names.get(1 - names.indexOf(output));
        Expression transfer = quotient(gather(input, right, left), gather(output, left, right));
        if (sides.order(output) < sides.order(input)) {
            throw new ExpressionException(
                    "The output could be " + input + " or " + output + ". For " + input + ", swap the two sides. For "
                            + output + ", write the transfer function " + transfer.toExplicitText() + ".",
                    sides.span());
        }
        if (sides.order(output) == sides.order(input) && onLeft.size() != 1) {
            throw new ExpressionException(
                    "The output could be " + output + " or " + input
                            + ". Put the output's terms on the left, and the input's on the right.",
                    sides.span());
        }
        return new DifferentialEquation(sides.left(), sides.right(), output, input, transfer);
    }

    /** The equation as LaTeX for math mode. */
    public String toLatex() {
        return left.toLatex() + " = " + right.toLatex();
    }

    /** What multiplies the transform of a signal once its terms are all on one side, by falling powers of s. */
    private static List<Term> gather(String name, List<LinearTerm> staying, List<LinearTerm> moved) {
        Map<String, List<LinearTerm>> alike = new LinkedHashMap<>();
        Stream.concat(staying.stream(), moved.stream().map(part -> part.with(Expressions.negate(part.coefficient()))))
                .filter(part -> part.holds(name))
                .sorted(Comparator.comparingInt(
                        part -> -part.signal().orElseThrow().order()))
                .forEach(part -> alike.computeIfAbsent(operator(part).toExplicitText(), key -> new ArrayList<>())
                        .add(part));
        return alike.values().stream()
                .map(parts -> Expressions.multiply(
                        Expressions.sum(
                                parts.stream().map(LinearTerm::coefficient).toList()),
                        operator(parts.get(0))))
                .map(Expressions::unsigned)
                .toList();
    }

    private static Expression operator(LinearTerm part) {
        return part.signal().orElseThrow().operator();
    }

    private static Expression quotient(List<Term> numerator, List<Term> denominator) {
        boolean flip = denominator.get(0).negative();
        return Expressions.divide(sum(numerator, flip), sum(denominator, flip));
    }

    private static Expression sum(List<Term> terms, boolean flip) {
        return Expressions.signedSum(terms.stream()
                .map(term -> new Term(term.negative() != flip, term.value()))
                .toList());
    }
}
