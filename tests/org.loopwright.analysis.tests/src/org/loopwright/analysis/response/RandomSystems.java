package org.loopwright.analysis.response;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;

/** Stable transfer functions with repeated, close and complex poles, and a way to their responses that needs no poles. */
final class RandomSystems {
    private static final MathContext PRECISION = new MathContext(120);
    private static final int SERIES_TERMS = 260;

    private RandomSystems() {}

    static RationalFunction continuous(Random random) {
        Polynomial below = Polynomial.ONE;
        for (int factors = 1 + random.nextInt(3); factors > 0; factors--) {
            Polynomial factor = Polynomial.ONE;
            int degree = 1 + random.nextInt(2);
            for (int i = 0; i < degree; i++) {
                factor = factor.timesPower(1).add(Polynomial.constant(Rational.of(5 + random.nextInt(30), 10)));
            }
            Polynomial close = factor.add(Polynomial.constant(Rational.of(1, 10).pow(3 + random.nextInt(15))));
            below = below.multiply(factor)
                    .multiply(List.of(Polynomial.ONE, Polynomial.ONE, factor, close)
                            .get(random.nextInt(4)));
        }
        // Feedback leaves factors whose roots have no exact form.
        below = random.nextBoolean()
                ? below
                : below.add(Polynomial.constant(below.coefficient(0).multiply(Rational.of(1, 997))));
        return numerator(random, below.degree()).toRationalFunction("s").divide(below.toRationalFunction("s"));
    }

    static RationalFunction discrete(Random random) {
        Polynomial below = Polynomial.ONE.timesPower(random.nextInt(3));
        for (int factors = 1 + random.nextInt(3); factors > 0; factors--) {
            Polynomial factor = random.nextBoolean()
                    ? Polynomial.of(random.nextInt(19) - 9, 10)
                    : Polynomial.of(3 + random.nextInt(7), random.nextInt(21) - 10, 10);
            below = below.multiply(factor.pow(1 + random.nextInt(2)));
        }
        return numerator(random, below.degree()).toRationalFunction("z").divide(below.toRationalFunction("z"));
    }

    /** Returns the coefficients of a proper function by powers of 1/s, or of 1/z, from long division. */
    static List<BigDecimal> series(RationalFunction function, String variable, int count) {
        Polynomial above = Polynomial.of(function.numerator(), variable);
        List<BigDecimal> below = Polynomial.of(function.denominator(), variable).coefficients().stream()
                .map(each -> each.toBigDecimal(PRECISION))
                .toList();
        int degree = below.size() - 1;
        List<BigDecimal> series = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            BigDecimal rest = k <= degree ? above.coefficient(degree - k).toBigDecimal(PRECISION) : BigDecimal.ZERO;
            for (int lag = 1; lag <= Math.min(k, degree); lag++) {
                rest = rest.subtract(below.get(degree - lag).multiply(series.get(k - lag)), PRECISION);
            }
            series.add(rest.divide(below.get(degree), PRECISION));
        }
        return series;
    }

    /** Returns the step response as its Taylor series, which holds up to about 10 seconds. */
    static DoubleUnaryOperator stepBySeries(RationalFunction transfer) {
        List<BigDecimal> series = series(transfer, "s", SERIES_TERMS);
        return time -> {
            BigDecimal sum = BigDecimal.ZERO;
            for (int k = SERIES_TERMS - 1; k >= 0; k--) {
                sum = series.get(k)
                        .add(
                                sum.multiply(BigDecimal.valueOf(time)).divide(BigDecimal.valueOf(k + 1), PRECISION),
                                PRECISION);
            }
            return sum.doubleValue();
        };
    }

    /** Returns samples of the step response, by Runge-Kutta steps on the companion form. */
    static double[] stepByIntegration(RationalFunction transfer, double step, int count) {
        Polynomial below = Polynomial.of(transfer.denominator(), "s");
        Polynomial above = Polynomial.of(transfer.numerator(), "s");
        int n = below.degree();
        double[] a = IntStream.rangeClosed(0, n)
                .mapToDouble(i ->
                        below.coefficient(i).divide(below.leadingCoefficient()).doubleValue())
                .toArray();
        double[] b = IntStream.rangeClosed(0, n)
                .mapToDouble(i ->
                        above.coefficient(i).divide(below.leadingCoefficient()).doubleValue())
                .toArray();
        double[] state = new double[n];
        double[] samples = new double[count];
        for (int k = 0; k < count; k++) {
            samples[k] = b[n];
            for (int i = 0; i < n; i++) {
                samples[k] += (b[i] - b[n] * a[i]) * state[i];
            }
            double[] stage = state;
            for (int order = 4; order > 0; order--) {
                double[] next = state.clone();
                next[n - 1] += step / order;
                for (int i = 0; i < n; i++) {
                    next[i] += i + 1 < n ? step / order * stage[i + 1] : 0;
                    next[n - 1] -= step / order * a[i] * stage[i];
                }
                stage = next;
            }
            state = stage;
        }
        return samples;
    }

    private static Polynomial numerator(Random random, int highestDegree) {
        Polynomial above = Polynomial.of(random.nextBoolean() ? 3 : -2);
        for (int degree = random.nextInt(Math.min(3, highestDegree) + 1); degree > 0; degree--) {
            above = above.multiply(
                    Polynomial.of(random.nextInt(40) - 15, 7).add(Polynomial.constant(Rational.of(1, 3))));
        }
        return above;
    }
}
