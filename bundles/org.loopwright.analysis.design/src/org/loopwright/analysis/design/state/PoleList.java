package org.loopwright.analysis.design.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.poles.ExactComplex;

/** Reads wanted poles, such as {@code -2+3j, -2-3j, -5}, {@code -2±j3}, {@code [-1 -2]} or {@code deadbeat}. */
final class PoleList {
    private static final String UNIT = "j";
    private static final Pattern IMAGINARY = Pattern.compile("(?<![\\p{L}_])[ij](?![\\p{L}_])");
    private static final Pattern PAIR = Pattern.compile("([^,;\\[\\]]*?)\\s*(?:±|\\+/?-)\\s*([^,;\\[\\]]*)");

    private PoleList() {}

    /** Returns the monic polynomial that has the poles as roots, one for each state of the plant. */
    static RationalFunction polynomial(StatePlant plant, Arguments arguments, Option option) {
        int states = plant.system().states();
        String count = states == 1 ? "1 pole" : states + " poles";
        String subject = option.mention();
        String text = arguments
                .text(option)
                .orElseThrow(() -> new InputException(subject + " needs " + count + ", one for each state"
                        + plant.time().choose(". Write a complex pair as -2+3j, -2-3j.", ", or the word deadbeat.")));
        RationalFunction x = RationalFunction.symbol(plant.variable());
        if (text.equalsIgnoreCase("deadbeat")) {
            if (plant.time().sampleTime().isEmpty()) {
                throw new InputException("Deadbeat control needs a sampled system. Discretize this one first.");
            }
            return x.pow(states);
        }
        List<ExactComplex> poles = read(text, plant.study(), subject);
        if (poles.size() != states) {
            throw new InputException(subject + " needs " + count + ", one for each state, not " + poles.size() + ".");
        }
        List<RationalFunction> factors = new ArrayList<>();
        while (!poles.isEmpty()) {
            ExactComplex pole = poles.remove(0);
            if (pole.im().isZero()) {
                factors.add(x.subtract(pole.re()));
            } else if (poles.remove(pole.conjugate())) {
                factors.add(ExactComplex.of(x).subtract(pole).squaredMagnitude());
            } else {
                RationalFunction conjugate = pole.re().subtract(pole.im().multiply(RationalFunction.symbol(UNIT)));
                throw new InputException(
                        subject + " lacks " + conjugate.toText() + ": complex poles come in conjugate pairs.");
            }
        }
        return RationalFunction.product(factors);
    }

    private static List<ExactComplex> read(String text, Study study, String subject) {
        String paired = PAIR.matcher(text).replaceAll("$1+$2,$1-$2");
        String spelled = IMAGINARY.matcher(paired).replaceAll(UNIT).replaceAll("(?<![\\p{L}_])j(?=[\\d.(])", "j*");
        List<ExactComplex> poles = new ArrayList<>();
        try {
            for (Expression typed : ExpressionParser.parseMatrix(spelled).children()) {
                // The unit is set aside under a name that no parameter can have.
                String unit = "#";
                RationalFunction value = study.evaluate(typed.substitute(Map.of(UNIT, Expressions.symbol(unit))));
                if (value.dependsOn("s")
                        || value.dependsOn("z")
                        || !value.isPolynomialIn(unit)
                        || value.numeratorDegree(unit) > 1) {
                    throw new InputException(typed.toText() + " is not of the form a + bj.");
                }
                poles.add(new ExactComplex(value.substitute(unit, RationalFunction.ZERO), value.derivative(unit)));
            }
        } catch (InputException e) {
            throw e.introducedBy(subject + " \"" + text + "\" cannot be read: ");
        }
        return poles;
    }
}
