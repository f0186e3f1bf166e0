package org.loopwright.analysis.nonlinear;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded loop: a step and a wave are compared with the output and pass one element, a delay, a lag, another element
 * and a plant with a zero. It can write itself as equations, and simulate itself with code that shares nothing with the
 * product's.
 */
record RandomLoop(Element first, Element second, double level, double delay, double lag, double[] plant, double zero) {
    /** An element as it is typed, and its output from its input and its previous output. */
    record Element(String text, DoubleBinaryOperator law, double firstOutput, boolean jumps) {}

    static final int KINDS = 6;

    static RandomLoop of(int seed) {
        Random random = new Random(seed * 7919L);
        // The denominator is (s + a)(s² + bs + c), or only its second factor.
        double a = tenths(random, 0, 20);
        double b = tenths(random, 5, 30);
        double c = tenths(random, 5, 40);
        return new RandomLoop(
                element(seed % KINDS, random),
                element(random.nextInt(3), random),
                tenths(random, 8, 20),
                seed / KINDS % 3 == 0 ? 0 : tenths(random, 1, 9),
                tenths(random, 2, 10),
                random.nextBoolean() ? new double[] {c, b} : new double[] {a * c, a * b + c, a + b},
                tenths(random, -5, 10));
    }

    private static Element element(int kind, Random random) {
        double size = tenths(random, 1, 4);
        return List.of(
                        new Element("saturation(" + -size + ", 0.7)", (v, last) -> clamp(v, -size, 0.7), 0, false),
                        new Element("deadzone(" + size + ")", (v, last) -> v - clamp(v, -size, size), 0, false),
                        new Element(
                                "backlash(" + size + ")",
                                (v, last) -> clamp(last, v - size / 2, v + size / 2),
                                0,
                                false),
                        new Element("relay(1)", (v, last) -> Math.signum(v), 0, true),
                        new Element(
                                "relay(1, " + size + ")",
                                (v, last) -> Math.abs(v) > size ? Math.signum(v) : 0,
                                0,
                                true),
                        new Element(
                                "relay(1, 0, " + size + ")",
                                (v, last) -> Math.abs(v) > size ? Math.signum(v) : last,
                                -1,
                                true))
                .get(kind);
    }

    /** Returns the equations of the loop when it runs so many times faster. */
    String equations(String rate) {
        String p = "(s/" + rate + ")";
        String below = IntStream.range(0, plant.length)
                .mapToObj(i -> plant[i] + "*" + p + "^" + i)
                .collect(Collectors.joining(" + ", "", " + " + p + "^" + plant.length));
        return "U = " + first.text() + "*(R - Y); V = (2*exp(-" + delay + "*" + p + ")/(" + lag + "*" + p
                + " + 1))*U; W = " + second.text() + "*V; Y = (3*(1 + " + zero + "*" + p + ")/(" + below + "))*W";
    }

    String input(String rate) {
        return level + " + 0.5*sin(" + rate + "*t) - u(t - 3/" + rate + ")";
    }

    /** Returns the output at each whole second, by Euler's method with so many steps in a second. */
    double[] byFixedSteps(int seconds, int perSecond) {
        double step = 1.0 / perSecond;
        int late = (int) Math.round(delay * perSecond);
        double[] past = new double[seconds * perSecond + 1];
        double[] outputs = new double[seconds + 1];
        double[] x = new double[plant.length];
        double u = first.firstOutput();
        double v = 0;
        double w = 0;
        for (int k = 0; k < past.length; k++) {
            double y = 3 * (x[0] + zero * x[1]);
            if (k % perSecond == 0) {
                outputs[k / perSecond] = y;
            }
            u = first.law().applyAsDouble(level + 0.5 * Math.sin(k * step) - (k < 3 * perSecond ? 0 : 1) - y, u);
            past[k] = u;
            w = second.law().applyAsDouble(v, w);
            v += step * (2 * (k < late ? 0 : past[k - late]) - v) / lag;
            double highest = w;
            for (int i = 0; i < x.length; i++) {
                highest -= plant[i] * x[i];
            }
            for (int i = 0; i < x.length; i++) {
                x[i] += step * (i + 1 < x.length ? x[i + 1] : highest);
            }
        }
        return outputs;
    }

    private static double tenths(Random random, int least, int most) {
        return random.nextInt(least, most + 1) / 10.0;
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
