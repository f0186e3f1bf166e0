package org.loopwright.analysis.nonlinear.element;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.analysis.result.Text;

/**
 * The gain N(A) of an element for the first harmonic, when its input is a sine of amplitude A.
 *
 * @param threshold the amplitude up to which N is constant; the function holds from there on
 * @param lags whether N is complex. Its phase then rises steadily towards 0 with A
 * @param turns the amplitudes at which a real N turns from rising to falling
 */
public record DescribingFunction(
        DoubleFunction<Complex> function, double threshold, boolean lags, List<Double> turns, Text formula) {
    private static final String RAMP = "(2/π)(asin(r) + r sqrt(1 - r²))";
    private static final String RAMP_LATEX = "\\frac{2}{\\pi}\\left(\\arcsin r+r\\sqrt{1-r^2}\\right)";

    static DescribingFunction saturation(double limit) {
        return new DescribingFunction(
                a -> new Complex(ramp(limit / a)), limit, false, List.of(), formula(RAMP, RAMP_LATEX, limit));
    }

    static DescribingFunction deadZone(double limit) {
        return new DescribingFunction(
                a -> new Complex(1 - ramp(limit / a)),
                limit,
                false,
                List.of(),
                formula("1 - " + RAMP, "1-" + RAMP_LATEX, limit));
    }

    static DescribingFunction backlash(double halfGap) {
        return new DescribingFunction(
                a -> new Complex((1 + ramp(1 - 2 * halfGap / a)) / 2, -4 * halfGap / (Math.PI * a) * (1 - halfGap / a)),
                halfGap,
                true,
                List.of(),
                formula(
                        "1/2 + (asin(1 - 2r) + 2(1 - 2r) sqrt(r - r²) - 4j r(1 - r))/π",
                        "\\frac12+\\frac{1}{\\pi}\\left(\\arcsin(1-2r)+2(1-2r)\\sqrt{r-r^2}-4j\\,r(1-r)\\right)",
                        halfGap));
    }

    static DescribingFunction friction(double coulomb, double viscous) {
        Expression typed =
                Expressions.add(Expressions.divide(number(4 * coulomb), Expression.parse("pi*A")), number(viscous));
        return new DescribingFunction(
                a -> new Complex(4 * coulomb / (Math.PI * a) + viscous),
                0,
                false,
                List.of(),
                Text.math("N(A)", "N(A)").equalTo(Text.of(typed)));
    }

    /** The relay is on from where its input rises past {@code on} until it falls below {@code off}. */
    static DescribingFunction relay(double level, double on, double off) {
        if (on == 0) {
            return friction(level, 0);
        }
        String lag = on == off ? "" : " - j*(p - q)/A";
        Expression typed = Expression.parse(
                        Math.abs(off) == on
                                ? "2*M/(pi*A)*(sqrt(1-(p/A)^2)" + (on == off ? ")" : " - j*p/A)")
                                : "M/(pi*A)*(sqrt(1-(p/A)^2) + sqrt(1-(q/A)^2)" + lag + ")")
                .substitute(
                        Math.abs(off) == on
                                ? Map.of("M", number(level), "p", number(on))
                                : Map.of("M", number(level), "p", number(on), "q", number(off)));
        return new DescribingFunction(
                a -> new Complex(cosine(on / a) + cosine(off / a), (off - on) / a).multiply(2 * level / (Math.PI * a)),
                on,
                on != off,
                List.of(Math.sqrt(2) * on),
                Text.math("N(A)", "N(A)").equalTo(Text.of(Expressions.multiply(Expressions.number(2), typed))));
    }

    public Complex at(double amplitude) {
        return function.apply(amplitude);
    }

    /** The share of a sine's first harmonic that is left when it is clipped at a fraction of its amplitude. */
    private static double ramp(double fraction) {
        return 2 / Math.PI * (Math.asin(Math.max(-1, Math.min(1, fraction))) + fraction * cosine(fraction));
    }

    private static double cosine(double sine) {
        return Math.sqrt(Math.max(0, (1 - sine) * (1 + sine)));
    }

    private static Expression number(double value) {
        return Expressions.number(value, 6);
    }

    private static Text formula(String plain, String latex, double threshold) {
        return Text.math(
                "N(A) = " + plain + ", r = " + number(threshold).toText() + "/A",
                "N(A)=" + latex + ",\\quad r=\\frac{" + number(threshold).toLatex() + "}{A}");
    }
}
