package org.loopwright.analysis.rounding;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;

/**
 * Rounds polynomials and rational functions to the fewest digits that {@link Likeness} accepts. Roots on the stability
 * boundary, integrators among them, stay exactly on it: their factors are symmetric, and are rounded on their own.
 *
 * @param digits the least number of significant digits
 */
public record Rounding(TimeBase time, int digits) {

    /** The significant digits of a number for people. */
    public static final int FOR_PEOPLE = 5;

    /** The significant digits of a number for programs: all that a double holds. */
    public static final int FOR_PROGRAMS = 17;

    /** Past these sizes the search for roots takes too long, and the function fills pages either way. */
    static final int MOST_TERMS = 400;

    private static final int HIGHEST_DEGREE = 60;

    private static final int MOST_DIGITS = 400;

    /** The search for digits takes single steps at first, and then steps of this share. */
    private static final int STEPS_PER_DOUBLING = 8;

    /** How many digits of its distance from the stability boundary a single printed number keeps. */
    private static final int DIGITS_OF_DISTANCE = 3;

    /** A numerator and a denominator, which are not cancelled against each other. */
    public record RoundedQuotient(RationalFunction numerator, RationalFunction denominator) {

        /** Returns the fraction. */
        public Expression toExpression() {
            return Expressions.divide(numerator.toExpression(), denominator.toExpression());
        }
    }

    /** Returns the rounding for functions of s, or of z at any sample time. */
    public static Rounding in(String variable, int digits) {
        return new Rounding(TimeBase.ofPeriod(Boundary.of(variable) == Boundary.UNIT_CIRCLE ? 1 : 0), digits);
    }

    /** Returns the digits with which a number of about 1 is told from a boundary at some distance. */
    public static int digitsAt(double distance) {
        return distance > 0
                ? Math.min(FOR_PROGRAMS, Math.max(FOR_PEOPLE, DIGITS_OF_DISTANCE + (int) -Math.log10(distance)))
                : FOR_PEOPLE;
    }

    /** Returns whether {@link #function} can round a function in good time. */
    public boolean takes(RationalFunction function) {
        return function.termCount() <= MOST_TERMS
                && function.symbols().stream()
                        .allMatch(symbol -> function.isRationalIn(symbol)
                                && Math.max(function.numeratorDegree(symbol), function.denominatorDegree(symbol))
                                        <= HIGHEST_DEGREE);
    }

    /** Returns the test that rounded numbers must pass. */
    public Likeness likeness() {
        return new Likeness(time, digits);
    }

    /** Returns what is written with the fewest digits that pass a test; nothing if no number up to {@code most} does. */
    public <T> Optional<T> fewest(int most, IntFunction<T> written, Predicate<T> faithful) {
        for (int kept = digits; kept <= most; kept += Math.max(1, (kept - digits) / STEPS_PER_DOUBLING)) {
            Cancellation.check();
            T candidate = written.apply(kept);
            if (faithful.test(candidate)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    /** The same for what must pass in the end. */
    public <T> T fewest(IntFunction<T> written, Predicate<T> faithful) {
        return fewest(MOST_DIGITS, written, faithful)
                .orElseThrow(() -> Limits.exceeded("Rounded numbers would change the system", MOST_DIGITS, "digits"));
    }

    /** Returns a polynomial with short decimals, or as it is if no decimals will do. */
    public Polynomial polynomial(Polynomial exact) {
        if (exact.degree() < 1 || rounded(exact, digits).equals(exact)) {
            return rounded(exact, digits);
        }
        Polynomial mirrored = exact.gcd(time.boundary() == Boundary.UNIT_CIRCLE ? exact.reverse() : exact.reflect());
        List<Polynomial.Factor> parts = new ArrayList<>(mirrored.squareFreeFactors());
        parts.add(new Polynomial.Factor(exact.divide(mirrored), 1));
        IntFunction<Polynomial> written = kept -> parts.stream()
                .map(part -> rounded(part.polynomial(), kept).pow(part.multiplicity()))
                .reduce(Polynomial.ONE, Polynomial::multiply);
        return fewest(MOST_DIGITS, written, likeness().toPolynomial(exact)).orElse(exact);
    }

    /** Returns the most significant digits in a coefficient of the rounded {@link #polynomial}, up to a limit. */
    public int digitsFor(Polynomial exact, int most) {
        return polynomial(exact).coefficients().stream()
                .mapToInt(each -> each.toBigDecimal(new MathContext(most))
                        .stripTrailingZeros()
                        .precision())
                .reduce(digits, Math::max);
    }

    /** Rounds a polynomial that may hold other symbols: what multiplies each product of them is rounded alone. */
    public RationalFunction polynomial(RationalFunction exact) {
        String variable = time.variable();
        return exact.symbols().stream()
                .filter(symbol -> !symbol.equals(variable))
                .findFirst()
                .map(symbol -> RationalFunction.polynomial(
                        symbol,
                        exact.coefficients(symbol).stream()
                                .map(this::polynomial)
                                .toList()))
                .orElseGet(() -> polynomial(Polynomial.of(exact, variable)).toRationalFunction(variable));
    }

    /**
     * Rounds a function that is rational in all its symbols, over a denominator that starts with 1. A gain at rest that
     * is a short decimal, such as the 1 of a loop with an integrator, stays exactly what it is.
     */
    public RoundedQuotient function(RationalFunction exact) {
        String variable = time.variable();
        RationalFunction scale = firstNumber(exact.denominator());
        RationalFunction numerator = exact.numerator().divide(scale);
        RationalFunction denominator = exact.denominator().divide(scale);
        RationalFunction above = polynomial(numerator);
        RationalFunction below = polynomial(denominator);
        RationalFunction atRest = denominator.substitute(variable, time.restPoint());
        if (exact.symbols().equals(Set.of(variable)) && !atRest.isZero()) {
            RationalFunction gain =
                    numerator.substitute(variable, time.restPoint()).divide(atRest);
            if (gain.isRational()
                    && !gain.isZero()
                    && gain.toRational().round(digits).equals(gain.toRational())) {
                Rational value = gain.multiply(below.substitute(variable, time.restPoint()))
                        .toRational();
                above = withValueAtRest(Polynomial.of(numerator, variable), value)
                        .map(kept -> kept.toRationalFunction(variable))
                        .orElse(above);
            }
        }
        return new RoundedQuotient(above, below);
    }

    /** Scales a polynomial to a value at rest, and puts the error of rounding into the term that is largest there. */
    private Optional<Polynomial> withValueAtRest(Polynomial exact, Rational value) {
        Rational rest = time.restPoint().toRational();
        Polynomial scaled = exact.multiply(value.divide(exact.valueAt(rest)));
        int largest = IntStream.rangeClosed(0, scaled.degree())
                .boxed()
                .max(Comparator.comparing(power ->
                        scaled.coefficient(power).multiply(rest.pow(power)).abs()))
                .orElseThrow();
        IntFunction<Polynomial> written = kept -> {
            Polynomial rounded = rounded(scaled, kept);
            return rounded.add(
                    Polynomial.constant(value.subtract(rounded.valueAt(rest))).timesPower(largest));
        };
        return fewest(digits + FOR_PROGRAMS, written, likeness().toPolynomial(scaled));
    }

    private RationalFunction firstNumber(RationalFunction polynomial) {
        if (polynomial.isConstant()) {
            return polynomial;
        }
        List<RationalFunction> coefficients = polynomial.coefficients(
                polynomial.dependsOn(time.variable())
                        ? time.variable()
                        : polynomial.symbols().first());
        return firstNumber(coefficients.get(coefficients.size() - 1));
    }

    private static Polynomial rounded(Polynomial polynomial, int kept) {
        return Polynomial.of(
                polynomial.coefficients().stream().map(each -> each.round(kept)).toList());
    }
}
