package org.loopwright.analysis.discretisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.Hold;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.inverse.PreciseRoots;
import org.loopwright.analysis.realisation.CanonicalForms;
import org.loopwright.analysis.response.LeadingTerm;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.rounding.Rounding;
import org.loopwright.analysis.sampled.ZTransform;

/**
 * Finds the function of s that a {@link Discretisation} turns into a given function of z. Tustin's rule is undone
 * exactly. Otherwise each pole λ becomes ln(λ)/T, the one below the Nyquist frequency, and poles at 0 become a delay. For
 * a hold, the numerator then solves n + 1 linear equations, since the equivalent is linear in it.
 */
public final class InverseDiscretisation {
    private static final RationalFunction S = RationalFunction.symbol("s");
    private static final RationalFunction Z = RationalFunction.symbol("z");
    private static final int BITS = 256;
    private static final int DIGITS = 60;
    /** Each doubles the bits of a logarithm, from those of a double. */
    private static final int NEWTON_STEPS = 4;
    /** Below two to this power, a distance from the unit circle is the rounding of constants to 40 digits. */
    private static final int ON_CIRCLE = -120;
    /** A leading term that is below this share of another at every frequency that the samples show is rounding noise. */
    private static final Rational NEGLIGIBLE = Rational.of(1e-12);

    private final Discretisation conversion;

    public InverseDiscretisation(Discretisation conversion) {
        this.conversion = conversion;
    }

    /** @throws InputException if the method gives this function for no function of s */
    public Equivalent convert(RationalFunction function) {
        if (!function.dependsOn("z")) {
            return Equivalent.of(function);
        }
        if (conversion.method() == Discretisation.Method.TUSTIN) {
            RationalFunction slope = conversion.slope();
            RationalFunction exact = function.substitute("z", slope.add(S).divide(slope.subtract(S)));
            return exact.symbols().equals(Set.of("s"))
                    ? rounded(exact.approximateConstants(), RationalFunction.ONE)
                    : Equivalent.of(exact);
        }
        MissingValueException.check(conversion.period(), "z");
        RationalFunction numbers = MissingValueException.check(function, "z").approximateConstants();
        int samples = Polynomial.of(numbers.denominator(), "z").lowestPower();
        RationalFunction prompt = numbers.multiply(Z.pow(samples));
        if (!CanonicalForms.isProper(prompt, "z")) {
            throw new InputException(
                    samples == 0
                            ? "The function has more zeros than poles, so it comes from no function of s by this method. Use Tustin's method."
                            : "The poles at z = 0 are more than a delay, and 0 is e^(pT) for no pole p. Use Tustin's method.");
        }
        Polynomial poles = logarithms(Polynomial.of(prompt.denominator(), "z"), "pole");
        Polynomial zeros =
                conversion.method() == Discretisation.Method.ZOH ? behindHold(prompt, poles) : matched(prompt, poles);
        return rounded(
                zeros.toRationalFunction("s").divide(poles.toRationalFunction("s")),
                RationalFunction.exp(conversion.period().multiply(S).multiply(RationalFunction.of(-samples))));
    }

    private static Equivalent rounded(RationalFunction function, RationalFunction delay) {
        return new Equivalent(
                digits -> Expressions.multiply(
                        Rounding.in("s", digits).function(function).toExpression(), delay.toExpression()),
                Assurance.NUMERIC);
    }

    private Polynomial behindHold(RationalFunction function, Polynomial poles) {
        RationalFunction below = poles.toRationalFunction("s");
        ZTransform transform = ZTransform.over(below.multiply(S), RationalFunction.of(period()), false);
        RationalFunction mapped = transform.mapRoots(below);
        int size = poles.degree() + 1;
        List<Polynomial> columns = IntStream.range(0, size)
                .mapToObj(power -> transform
                        .behind(Hold.ZERO_ORDER, S.pow(power).divide(below), RationalFunction.ZERO)
                        .orElseThrow()
                        .multiply(mapped))
                .map(numerator -> Polynomial.of(numerator, "z"))
                .toList();
        Polynomial wanted = Polynomial.of(function.numerator(), "z")
                .multiply(Polynomial.of(function.denominator(), "z")
                        .leadingCoefficient()
                        .reciprocal());
        ExactMatrix solution = ExactMatrix.of(size, size, (row, column) -> inDelta(columns.get(column), row))
                .solve(ExactMatrix.of(size, 1, (row, column) -> inDelta(wanted, row)))
                .orElseThrow(() -> new InputException("No function of s has these samples behind a hold."));
        List<Rational> rising = new ArrayList<>(IntStream.range(0, size)
                .mapToObj(power -> solution.get(power, 0).toRational().round(DIGITS))
                .toList());
        // A hold keeps the gain at rest, so a zero at z = 1 is one at exactly s = 0.
        if (wanted.valueAt(Rational.ONE).isZero()) {
            rising.set(0, Rational.ZERO);
        }
        while (endsInNoise(rising)) {
            rising.remove(rising.size() - 1);
        }
        return Polynomial.of(rising);
    }

    /** Coefficients in z − 1 can be rounded however fast the sampling is. */
    private static RationalFunction inDelta(Polynomial polynomial, int power) {
        return RationalFunction.of(
                polynomial.compose(Polynomial.of(1, 1)).coefficient(power).round(DIGITS));
    }

    private boolean endsInNoise(List<Rational> rising) {
        int last = rising.size() - 1;
        return IntStream.range(0, last)
                .anyMatch(power -> rising.get(last)
                                .abs()
                                .compareTo(rising.get(power)
                                        .abs()
                                        .multiply(period().pow(last - power))
                                        .multiply(NEGLIGIBLE))
                        < 0);
    }

    /** Zeros at −1 go to infinity, and the gain is matched at low frequencies. */
    private Polynomial matched(RationalFunction function, Polynomial poles) {
        Polynomial above = Polynomial.of(function.numerator(), "z");
        while (above.valueAt(Rational.ONE.negate()).isZero()) {
            above = above.divide(Polynomial.of(1, 1));
        }
        Polynomial zeros = logarithms(above, "zero");
        Rational low =
                LeadingTerm.of(function, TimeBase.ofPeriod(1)).coefficient().toRational();
        return zeros.multiply(low.multiply(period().pow(zeros.lowestPower() - poles.lowestPower()))
                .multiply(poles.coefficient(poles.lowestPower()))
                .divide(zeros.coefficient(zeros.lowestPower())));
    }

    /** Returns the monic polynomial with the root ln(λ)/T for each root λ. */
    private Polynomial logarithms(Polynomial polynomial, String kind) {
        Polynomial product = Polynomial.ONE;
        for (BigComplex root : new PreciseRoots(polynomial, Boundary.UNIT_CIRCLE).all(BITS)) {
            if (root.im().signum() == 0 && root.re().signum() <= 0) {
                throw new InputException("The " + kind + " at z = " + Numbers.format(root.real())
                        + " is e^(pT) for no real p, so no function of s of this order has it. Use Tustin's method.");
            }
            BigComplex logarithm = logarithm(root).withoutPartsBelow(ON_CIRCLE);
            Rational re = logarithm.exactReal().divide(period()).round(DIGITS);
            Rational im = logarithm.exactImaginary().divide(period()).round(DIGITS);
            Polynomial linear = Polynomial.of(List.of(re.negate(), Rational.ONE));
            if (root.im().signum() >= 0) {
                product = product.multiply(
                        root.im().signum() == 0 ? linear : linear.pow(2).add(Polynomial.constant(im.pow(2))));
            }
        }
        return product;
    }

    private static BigComplex logarithm(BigComplex point) {
        BigComplex one = BigComplex.of(Rational.ONE, BITS);
        BigComplex logarithm = BigComplex.of(
                Math.log(Math.hypot(point.real(), point.imaginary())),
                Math.atan2(point.imaginary(), point.real()),
                BITS);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            logarithm = logarithm.add(point.multiply(logarithm.negate().exp()).subtract(one));
        }
        return logarithm;
    }

    private Rational period() {
        return conversion.period().approximateConstants().toRational();
    }
}
