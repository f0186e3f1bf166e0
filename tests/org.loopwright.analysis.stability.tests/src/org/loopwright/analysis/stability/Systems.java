package org.loopwright.analysis.stability;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

/** Systems for the tests, and access to what the analyses say about them. */
public final class Systems {
    private static final List<String> FACTORS = List.of(
            "s",
            "s+1",
            "s+3",
            "s-2",
            "s^2+1",
            "s^2+4",
            "s^2-1",
            "s^2+s+1",
            "s^2-s+1",
            "s^2+2s+5",
            "s^2-2s+2",
            "s^4+1",
            "s^3+1",
            "s^3+3s+2");

    private Systems() {}

    public static Study equations(String text) {
        return Study.of(EquationReader.read("input R\noutput Y\n" + text + "\n", "test", Diagram.Kind.BLOCKS)
                .document());
    }

    /** The loop under unity feedback; further lines may follow it. */
    public static Study loop(String gain) {
        return equations("Y = G*(R - Y)\nblock G = " + gain);
    }

    /** A monic product in which repeated, mirrored and axis roots are common. */
    public static RationalFunction awkwardPolynomial(Random random, int factors) {
        return RationalFunction.product(random.ints(factors, 0, FACTORS.size())
                .mapToObj(i -> RationalFunction.parse(FACTORS.get(i)))
                .toList());
    }

    /** A polynomial with small whole coefficients, so that zeros are common in its tables. */
    public static Polynomial smallPolynomial(Random random, int degree) {
        return Polynomial.of(random.longs(degree, -1, 3).toArray()).add(Polynomial.X.pow(degree));
    }

    public static Result run(String id, Study study, String... namesAndValues) {
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            texts.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        InstalledAnalysis analysis = InstalledAnalysis.find(id).orElseThrow();
        return analysis.run(study, Arguments.of(analysis.options(), texts));
    }

    /** The numbers in a JSON member, in the order of its text. */
    public static double[] numbers(Result result, String key) {
        String text = new Json().put("", result.json().get(key)).toString().replaceAll("\"\\w*\":", "");
        return Pattern.compile("-?(inf|\\d[\\d.E-]*)")
                .matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group().replace("inf", "Infinity")))
                .toArray();
    }

    public static <T extends Layer> List<T> layers(Plot plot, Class<T> type) {
        return plot.panels().get(0).layers().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
