package org.loopwright.analysis.sampled;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;

/**
 * The z-transform for poles in numbers, with no root finding and one rounding. A polynomial r(s) stands for e^(sT) at
 * the poles, and everything else is exact. The signal of N/D, with D monic of degree n, has as its sample k the
 * coefficient of s^(n−1) in N r^k modulo D, since that is the sum of the residues of N r^k/D. The poles in z follow from
 * the power sums of r by Newton's identities. The cost is n products of polynomials modulo D.
 */
final class NumericZTransform extends ZTransform {
    /** What belongs to one denominator: the powers of r modulo it, and the polynomial of its poles in z. */
    private record Image(List<Polynomial> powers, Polynomial poles) {}

    private record Plant(Polynomial poles, RationalFunction period) {}

    private static final Map<Plant, NumericZTransform> RECENT = new ConcurrentHashMap<>();

    private final ExponentialRemainder exponential;
    private final Polynomial step;
    private final Map<Polynomial, Image> images = new ConcurrentHashMap<>();
    private final Map<Rational, Polynomial> advances = new ConcurrentHashMap<>();

    private NumericZTransform(Polynomial poles, RationalFunction period) {
        super(period);
        exponential = new ExponentialRemainder(poles, number(period));
        step = exponential.step(number(period));
    }

    /** Returns the transform for some poles. The last few are kept, since a slider on the controller leaves the plant as it is. */
    static NumericZTransform of(RationalFunction poles, RationalFunction period) {
        Plant plant = new Plant(inNumbers(poles), period);
        return Optional.ofNullable(RECENT.get(plant)).orElseGet(() -> {
            if (RECENT.size() >= MOST_KEPT) {
                RECENT.clear();
            }
            NumericZTransform transform = new NumericZTransform(plant.poles(), period);
            RECENT.put(plant, transform);
            return transform;
        });
    }

    @Override
    public RationalFunction mapRoots(RationalFunction polynomial) {
        return image(inNumbers(polynomial)).poles().toRationalFunction("z");
    }

    /** The transform is linear in the numerator, whose coefficients may therefore hold symbols. */
    @Override
    RationalFunction samples(RationalFunction function, RationalFunction advance) {
        Polynomial below = inNumbers(function.denominator());
        RationalFunction above = function.numerator().divide(leading(function.denominator()));
        if (advances.size() >= MOST_KEPT) {
            advances.clear();
        }
        Polynomial start =
                advance.isZero() ? Polynomial.ONE : advances.computeIfAbsent(number(advance), exponential::after);
        List<RationalFunction> terms = new ArrayList<>();
        if (above.symbols().stream().allMatch("s"::equals)) {
            terms.add(numerator(Polynomial.of(above, "s").multiply(start), below));
        } else {
            for (RationalFunction coefficient : above.coefficients("s")) {
                terms.add(coefficient.multiply(numerator(start.timesPower(terms.size()), below)));
            }
        }
        return RationalFunction.sum(terms).divide(image(below).poles().toRationalFunction("z"));
    }

    private RationalFunction numerator(Polynomial above, Polynomial below) {
        Image image = image(below);
        int n = below.degree();
        Polynomial sums = residueSums(above, below);
        Rational[] rising = new Rational[n];
        for (int k = 0; k < n; k++) {
            rising[n - 1 - k] = image.powers().get(k).multiply(sums).coefficient(n - 1);
        }
        // The samples, as a series in 1/z, times the denominator.
        return Polynomial.of(List.of(rising))
                .multiply(image.poles())
                .divide(Polynomial.ONE.timesPower(n))
                .timesPower(1)
                .toRationalFunction("z");
    }

    private Image image(Polynomial below) {
        if (!images.containsKey(below)) {
            images.put(below, below.degree() == 0 ? new Image(List.of(), Polynomial.ONE) : imageOf(below));
        }
        return images.get(below);
    }

    private Image imageOf(Polynomial below) {
        int n = below.degree();
        Polynomial ratio = step.remainder(below);
        Polynomial traces = residueSums(below.derivative(), below);
        List<Polynomial> powers = new ArrayList<>(List.of(Polynomial.ONE));
        List<Rational> powerSums = new ArrayList<>();
        Rational[] rising = new Rational[n + 1];
        rising[n] = Rational.ONE;
        for (int k = 1; k <= n; k++) {
            Cancellation.check();
            powers.add(powers.get(k - 1).multiply(ratio).remainder(below));
            powerSums.add(powers.get(k).multiply(traces).coefficient(n - 1));
            Rational sum = Rational.ZERO;
            for (int i = 1; i <= k; i++) {
                sum = sum.add(rising[n - k + i].multiply(powerSums.get(i - 1)));
            }
            rising[n - k] = sum.divide(Rational.of(-k));
        }
        return new Image(powers, Polynomial.of(List.of(rising)));
    }

    /**
     * Returns the sums of the residues of s^j N/D, for j below the degree n of D, as the coefficients of s^(n−1−j). A product
     * with this then adds up whole numbers, where a sum of fractions would take a gcd for each term.
     */
    private static Polynomial residueSums(Polynomial above, Polynomial below) {
        return above.remainder(below).timesPower(below.degree()).divide(below);
    }

    private static Polynomial inNumbers(RationalFunction polynomial) {
        return Polynomial.of(polynomial.divide(leading(polynomial)), "s");
    }
}
