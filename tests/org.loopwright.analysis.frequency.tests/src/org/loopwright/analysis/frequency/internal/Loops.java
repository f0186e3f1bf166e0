package org.loopwright.analysis.frequency.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.analysis.result.Result;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

/** Loops for the tests, and a plain evaluation of their text in complex doubles as the second method. */
final class Loops {
    private Loops() {}

    static FrequencyResponse response(String function, double sampleTime) {
        return FrequencyResponse.of(RationalFunction.parse(function), sampleTime);
    }

    static Study study(String equations) {
        return Study.of(
                EquationReader.read(equations, "test", Diagram.Kind.BLOCKS).document());
    }

    static Study unityFeedback(String loop, double sampleTime) {
        return study("input R\noutput Y\nblock G = " + loop + "\nY = G*(R - Y)\n"
                + (sampleTime > 0 ? "sample " + sampleTime : ""));
    }

    static Result run(String id, Study study, String... namesAndValues) {
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            texts.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        InstalledAnalysis analysis = InstalledAnalysis.find(id).orElseThrow();
        return analysis.run(study, Arguments.of(analysis.options(), texts));
    }

    static double number(Result result, String key) {
        return ((Number) result.json().get(key)).doubleValue();
    }

    /** Returns a product of first- and second-order factors in s; a few are unstable unless told otherwise. */
    static String factors(Random random, int count, boolean stable) {
        StringJoiner product = new StringJoiner("*", "(", ")").add("1");
        for (int i = 0; i < count; i++) {
            double size = (1 + random.nextInt(60)) / 10.0;
            String sign = !stable && random.nextInt(5) == 0 ? "-" : "+";
            product.add(
                    random.nextBoolean()
                            ? "(s" + sign + size + ")"
                            : "(s^2" + sign + (1 + random.nextInt(15)) / 10.0 + "*" + size + "*s+" + size + "^2)");
        }
        return product.toString();
    }

    /** Returns a strictly proper loop in s. */
    static String rational(Random random, boolean stable) {
        int zeros = random.nextInt(2);
        return (random.nextInt(6) == 0 ? "-" : "") + (1 + random.nextInt(300)) / 7.0 + "*"
                + factors(random, zeros, stable) + "/(s^" + random.nextInt(2) + "*"
                + factors(random, 2 * zeros + 1 + random.nextInt(2), stable) + ")";
    }

    /** Returns a loop in z with poles and zeros inside and outside the unit circle. */
    static String sampled(Random random) {
        StringJoiner poles = new StringJoiner("*", "(", ")").add(random.nextBoolean() ? "(z-1)" : "z");
        for (int i = random.nextInt(3); i >= 0; i--) {
            poles.add(
                    random.nextBoolean()
                            ? "(z+(" + (random.nextInt(24) - 11.5) / 10 + "))"
                            : "(z^2+(" + (random.nextInt(17) - 8) / 10.0 + ")*z+" + (3.5 + random.nextInt(9)) / 10
                                    + ")");
        }
        return (random.nextInt(40) - 9.5) / 17 + "*(z+(" + (random.nextInt(30) - 14.75) / 10 + "))/" + poles;
    }

    /** Returns a loop with one delay ahead of it, in a parallel path, or inside an inner loop. */
    static String delayed(Random random) {
        String delay = "exp(-" + (1 + random.nextInt(20)) / 10.0 + "*s)";
        String plant = "(" + rational(random, true) + ")";
        String other = "(" + (1 + random.nextInt(30)) / 11.0 + "/" + factors(random, 1, true) + ")";
        return switch (random.nextInt(4)) {
            case 0 -> plant + "*" + delay;
            case 1 -> plant + "*" + delay + "+" + other;
            case 2 -> plant + "/(1+" + other + "*" + delay + ")";
            default -> plant + "*exp(-0.3*s)/(1+" + other + "*" + delay + ")";
        };
    }

    /** Returns the function of the frequency. */
    static DoubleFunction<Complex> evaluator(String function, double sampleTime) {
        UnaryOperator<Complex> value = compile(Expression.parse(function));
        return frequency ->
                value.apply(sampleTime > 0 ? new Complex(0, frequency * sampleTime).exp() : new Complex(0, frequency));
    }

    private static UnaryOperator<Complex> compile(Expression expression) {
        List<UnaryOperator<Complex>> parts =
                expression.children().stream().map(Loops::compile).toList();
        if (expression instanceof Expression.Literal literal) {
            Complex number = new Complex(literal.value().doubleValue());
            return at -> number;
        } else if (expression instanceof Expression.Sum sum) {
            return at -> {
                Complex total = Complex.ZERO;
                for (int i = 0; i < parts.size(); i++) {
                    total = total.add(
                            parts.get(i).apply(at).multiply(sum.terms().get(i).negative() ? -1 : 1));
                }
                return total;
            };
        } else if (expression instanceof Expression.Product product) {
            return at -> {
                Complex total = Complex.ONE;
                for (int i = 0; i < parts.size(); i++) {
                    total = product.factors().get(i).divides()
                            ? total.divide(parts.get(i).apply(at))
                            : total.multiply(parts.get(i).apply(at));
                }
                return total;
            };
        } else if (expression instanceof Expression.Power) {
            return at -> {
                Complex total = Complex.ONE;
                for (int i = 0; i < parts.get(1).apply(at).getReal(); i++) {
                    total = total.multiply(parts.get(0).apply(at));
                }
                return total;
            };
        } else if (expression instanceof Expression.Call) {
            return at -> parts.get(0).apply(at).exp();
        }
        return parts.isEmpty() ? at -> at : parts.get(0);
    }
}
