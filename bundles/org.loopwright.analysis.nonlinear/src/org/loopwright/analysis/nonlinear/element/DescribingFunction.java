package org.loopwright.analysis.nonlinear.element;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.nonlinear.Characteristic;
import org.loopwright.algebra.nonlinear.Characteristic.Corner;
import org.loopwright.analysis.result.Text;

/**
 * The gain N(A) of an element for the first harmonic, when its input is a sine of amplitude A. Straight pieces are a sum
 * of a plain gain, a saturation for each bend and a relay for each jump, and N is the same sum of their closed forms.
 *
 * @param corners the amplitudes at which one more corner is reached, rising. N is constant up to the first
 * @param lags whether N is complex. Its phase then rises steadily towards 0 with A
 * @param formula holds beyond the last corner
 */
public record DescribingFunction(DoubleFunction<Complex> function, List<Double> corners, boolean lags, Text formula) {
    private static final int DIGITS = 6;
    private static final Text NAME = Text.math("N(A)", "N(A)");
    private static final Expression AMPLITUDE = Expressions.symbol("A");
    private static final Expression PI = Expressions.symbol(Functions.PI);

    /**
     * @param label names the element in a refusal
     * @throws InputException if the method does not suit the element
     */
    public static DescribingFunction of(Characteristic characteristic, String label) {
        if (!(characteristic instanceof Characteristic.Pieces pieces)) {
            return ofPlay(((Characteristic.Play) characteristic).halfGap());
        }
        if (!pieces.isSymmetric()) {
            throw new InputException(
                    label
                            + " is not symmetric about zero, so its oscillation has a bias that the describing function leaves out. Simulate it instead.");
        }
        // Each corner stands for its mirror image too; one in the middle is its own, and so counts half.
        List<Corner> corners = pieces.corners().stream()
                .filter(corner -> corner.up() >= -corner.down())
                .map(corner -> corner.up() == -corner.down()
                        ? new Corner(corner.up(), corner.down(), corner.jump() / 2, 0)
                        : corner)
                .toList();
        double slope = pieces.pieces().get(0).slope();
        boolean lags = corners.stream().anyMatch(corner -> corner.down() < corner.up());
        if (lags && (corners.size() > 1 || slope != 0)) {
            throw new InputException(
                    "The phase lag of " + label + " need not fall steadily with the amplitude. Simulate it instead.");
        }
        Stream<Expression> terms = corners.stream().flatMap(corner -> Stream.of(bendTerm(corner), jumpTerm(corner)));
        return new DescribingFunction(
                a -> corners.stream().map(corner -> share(corner, a)).reduce(new Complex(slope), Complex::add),
                corners.stream().map(corner -> corner.up() + 0.0).toList(),
                lags,
                NAME.equalTo(Text.of(Expressions.sum(
                        Stream.concat(Stream.of(number(slope)), terms).toList()))));
    }

    public Complex at(double amplitude) {
        return function.apply(amplitude);
    }

    /** The amplitude up to which N is constant; 0 for a jump at zero. */
    public double threshold() {
        return corners.get(0);
    }

    private static DescribingFunction ofPlay(double halfGap) {
        Expression gap = number(halfGap);
        return new DescribingFunction(
                a -> new Complex(
                        (1 + clipped(1 - 2 * halfGap / a)) / 2, -4 * halfGap / (Math.PI * a) * (1 - halfGap / a)),
                List.of(halfGap),
                true,
                NAME.equalTo(Text.math(
                        "1/2 + (asin(1 - 2r) + 2(1 - 2r) sqrt(r - r²) - 4j r(1 - r))/π, r = " + gap.toText() + "/A",
                        "\\frac12+\\frac{1}{\\pi}\\left(\\arcsin(1-2r)+2(1-2r)\\sqrt{r-r^2}-4j\\,r(1-r)\\right)"
                                + ",\\quad r=\\frac{" + gap.toLatex() + "}{A}")));
    }

    private static Complex share(Corner corner, double amplitude) {
        double up = corner.up() / amplitude;
        double down = corner.down() / amplitude;
        Complex relay = up > 1 ? Complex.ZERO : new Complex(cosine(up) + cosine(down), down - up);
        return relay.multiply(2 * corner.jump() / (Math.PI * amplitude)).subtract(corner.bend() * clipped(up));
    }

    /** The share of a sine's first harmonic that is left when it is clipped at a fraction of its amplitude. */
    private static double clipped(double fraction) {
        return 2 / Math.PI * (Math.asin(Math.max(-1, Math.min(1, fraction))) + fraction * cosine(fraction));
    }

    private static double cosine(double sine) {
        return Math.sqrt(Math.max(0, (1 - sine) * (1 + sine)));
    }

    private static Expression bendTerm(Corner corner) {
        Expression fraction = Expressions.divide(number(corner.up()), AMPLITUDE);
        Expression sum = Expressions.add(
                Expressions.call("asin", fraction), Expressions.multiply(fraction, cosineTerm(corner.up())));
        return corner.bend() == 0
                ? Expressions.ZERO
                : Expressions.divide(Expressions.multiply(number(-2 * corner.bend()), sum), PI);
    }

    private static Expression jumpTerm(Corner corner) {
        boolean alike = Math.abs(corner.down()) == corner.up();
        int twice = alike ? 2 : 1;
        Expression cosines =
                alike ? cosineTerm(corner.up()) : Expressions.add(cosineTerm(corner.up()), cosineTerm(corner.down()));
        Expression lag = corner.down() == corner.up()
                ? Expressions.ZERO
                : Expressions.divide(
                        Expressions.multiply(number((corner.up() - corner.down()) / twice), Expressions.symbol("j")),
                        AMPLITUDE);
        return corner.jump() == 0
                ? Expressions.ZERO
                : Expressions.divide(
                        Expressions.multiply(number(2 * twice * corner.jump()), Expressions.subtract(cosines, lag)),
                        Expressions.multiply(PI, AMPLITUDE));
    }

    private static Expression cosineTerm(double input) {
        Expression square = Expressions.power(Expressions.divide(number(Math.abs(input)), AMPLITUDE), 2);
        return input == 0 ? Expressions.ONE : Expressions.call("sqrt", Expressions.subtract(Expressions.ONE, square));
    }

    private static Expression number(double value) {
        return Expressions.number(value, DIGITS);
    }
}
