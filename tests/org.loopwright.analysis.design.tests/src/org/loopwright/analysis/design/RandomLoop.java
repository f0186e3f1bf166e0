package org.loopwright.analysis.design;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.Study;

/**
 * A random loop with stable poles and at most one integrator, and a second method to judge a controller for it: a dense
 * sweep in complex doubles, with the winding of 1 + L for stability.
 */
record RandomLoop(double gain, List<Double> zeros, List<Double> poles, int type, double delay, double period) {
    private static final int POINTS = 6000;

    /** The crossover that is nearest to −1, and whether the closed loop is stable. */
    record Sweep(boolean stable, double margin, double crossover) {}

    /** Every third loop has a delay, and every third is sampled. */
    static RandomLoop of(Random random, int trial) {
        boolean sampled = trial % 3 == 2;
        Supplier<Double> root = () -> sampled ? (5 + random.nextInt(90)) / 100.0 : -(2 + random.nextInt(80)) / 10.0;
        List<Double> zeros = Stream.generate(root).limit(random.nextInt(2)).toList();
        List<Double> poles = Stream.generate(root).limit(2 + random.nextInt(2)).toList();
        return new RandomLoop(
                (1 + random.nextInt(40)) / (sampled ? 400.0 : 2.0),
                zeros,
                poles,
                random.nextInt(2),
                trial % 3 == 1 ? (1 + random.nextInt(8)) / 10.0 : 0,
                sampled ? 0.2 : 0);
    }

    Study study() {
        return slower(1);
    }

    /** Returns the loop with every time multiplied by a factor. */
    Study slower(double factor) {
        String x = period > 0 ? "z" : "(" + factor + "*s)";
        return Designs.loop(
                gain + zeros.stream().map(zero -> "*(" + x + "-(" + zero + "))").collect(Collectors.joining())
                        + (delay > 0 ? "*exp(-" + delay + "*" + x + ")" : "") + "/((" + x + (period > 0 ? "-1" : "")
                        + ")^"
                        + type
                        + poles.stream()
                                .map(pole -> "*(" + x + "-(" + pole + "))")
                                .collect(Collectors.joining()) + ")",
                BigDecimal.valueOf(period).multiply(BigDecimal.valueOf(factor)).doubleValue());
    }

    /** Returns Kp or Kv, as the type has it. */
    double constant(RationalFunction controller) {
        return at(1e-9, fraction(controller)).norm() * Math.pow(1e-9, type);
    }

    Sweep sweep(RationalFunction controller) {
        List<double[]> fraction = fraction(controller);
        double low = 1e-7;
        double high = period > 0 ? Math.PI / period : 1e5;
        double margin = Double.POSITIVE_INFINITY;
        double crossover = Double.NaN;
        Complex last = at(low, fraction);
        // Two integrators start at half a turn below, on whichever side of it rounding puts them.
        double winding = Math.IEEEremainder(last.add(1).getArgument() + Math.PI / 2, 2 * Math.PI) - Math.PI / 2;
        for (int i = 1; i <= POINTS; i++) {
            double w = low * Math.pow(high / low, (double) i / POINTS);
            Complex value = at(w, fraction);
            winding += value.add(1).divide(last.add(1)).getArgument();
            if (value.norm() < 1 != last.norm() < 1) {
                double back = (1 - value.norm()) / (last.norm() - value.norm());
                double degrees = Math.abs(Math.toDegrees(
                        value.add(last.subtract(value).multiply(back)).negate().getArgument()));
                crossover = degrees < margin ? w : crossover;
                margin = Math.min(margin, degrees);
            }
            last = value;
        }
        return new Sweep(Math.abs(winding) < Math.PI / 2, margin, crossover);
    }

    private List<double[]> fraction(RationalFunction controller) {
        return Stream.of(controller.numerator(), controller.denominator())
                .map(part -> Polynomial.of(part, period > 0 ? "z" : "s").coefficients().stream()
                        .mapToDouble(Rational::doubleValue)
                        .toArray())
                .toList();
    }

    private Complex at(double frequency, List<double[]> controller) {
        Complex x = period > 0 ? new Complex(0, frequency * period).exp() : new Complex(0, frequency);
        return at(x).multiply(valueOf(controller.get(0), x)).divide(valueOf(controller.get(1), x));
    }

    private static Complex valueOf(double[] coefficients, Complex x) {
        Complex value = Complex.ZERO;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            value = value.multiply(x).add(coefficients[power]);
        }
        return value;
    }

    /** Returns the loop at a point of the s-plane or the z-plane. */
    Complex at(Complex x) {
        Complex value = x.multiply(-delay).exp().multiply(gain);
        for (double zero : zeros) {
            value = value.multiply(x.subtract(zero));
        }
        for (double pole : poles) {
            value = value.divide(x.subtract(pole));
        }
        return value.divide(type == 0 ? Complex.ONE : x.subtract(period > 0 ? 1 : 0));
    }
}
