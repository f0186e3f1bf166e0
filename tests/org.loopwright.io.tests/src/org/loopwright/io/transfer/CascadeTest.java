package org.loopwright.io.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;

class CascadeTest {
    private static final TimeBase SAMPLED = TimeBase.ofPeriod(1);

    private static RationalFunction product(Cascade cascade, String variable) {
        RationalFunction product = cascade.gain();
        for (StateSpace section : cascade.sections()) {
            assertTrue(section.states() <= 2);
            product = product.multiply(section.transfer(variable).get(0, 0));
        }
        return product;
    }

    @Test
    void shortFactorsKeepTheirSymbolsExactly() {
        Map<String, RationalFunction> values = Map.of("a", RationalFunction.parse("0.9"), "K", RationalFunction.of(3));
        for (String text : List.of(
                "K*(z^2 + z + a)/((z - 1)(z - a)^2)",
                "(2z - a)(z + 1)/((3z^2 + a)(z^2 + 1.8z + a))",
                "(z^2 + 1)(z - K)(z^2 + a)/((z - a)^3(z^2 - z + a))")) {
            RationalFunction function = RationalFunction.parse(text);
            assertEquals(function, product(new Cascade(function, values, SAMPLED), "z"), text);
        }
    }

    @Test
    void aClusterRoundedInSectionsKeepsItsStabilityAndItsGain() {
        RationalFunction loop = RationalFunction.parse("1e-20/((z-1)(z-0.9999)(z-0.9998)(z-0.9997)(z-0.9996))");
        RationalFunction closed = loop.divide(loop.add(RationalFunction.ONE));
        assertFalse(CoefficientRounding.isHarmless(closed, "z"));
        RationalFunction sections = product(new Cascade(closed, Map.of(), SAMPLED), "z");
        assertEquals(1, sections.substitute("z", RationalFunction.ONE).doubleValue(), 1e-9);
        assertTrue(Polynomial.of(sections.denominator(), "z")
                .countRoots(Boundary.UNIT_CIRCLE)
                .isStable());
    }

    @Test
    void everydayFunctionsStayPolynomials() {
        for (String text : List.of("(z+1)^2/((z-1)^2(z-0.37))", "0.1/(z^50 - 0.5)", "z^3", "7")) {
            assertTrue(CoefficientRounding.isHarmless(RationalFunction.parse(text), "z"), text);
        }
        for (String text : List.of("1/(s^2(1e-7s+1)(1e4s+1)^3)", "1/(s^2+1e12)", "(s^2+1)/(s+1)^20")) {
            assertTrue(CoefficientRounding.isHarmless(RationalFunction.parse(text), "s"), text);
        }
        assertFalse(CoefficientRounding.isHarmless(RationalFunction.parse("1/(s^2+2e-5s+1)^4"), "s"));
        assertFalse(CoefficientRounding.isHarmless(RationalFunction.parse("1/(1e-7s+1)^50"), "s"));
    }

    /** The second method rounds the coefficients and counts the roots exactly. */
    @Test
    void whatIsCalledHarmlessKeepsItsRootsOnTheirSides() {
        Random random = new Random(1);
        int harmless = 0;
        int changed = 0;
        for (int trial = 0; trial < 80; trial++) {
            String variable = trial % 2 == 0 ? "s" : "z";
            Polynomial exact = Polynomial.ONE;
            for (int pair = random.nextInt(4); pair >= 0; pair--) {
                String small = (1 + random.nextInt(9)) + "e-" + (1 + trial % 7);
                exact = exact.multiply(Polynomial.of(
                        RationalFunction.parse(
                                variable.equals("s") ? "s^2 + " + small + "*s + 1.1" : "(z - 1 + " + small + ")^2"),
                        variable));
            }
            Polynomial rounded = Polynomial.of(exact.coefficients().stream()
                    .map(each -> Rational.exactly(each.doubleValue()))
                    .toList());
            Boundary boundary = Boundary.of(variable);
            boolean same = rounded.countRoots(boundary).equals(exact.countRoots(boundary));
            if (CoefficientRounding.isHarmless(
                    exact.toRationalFunction(variable).reciprocal(), variable)) {
                harmless++;
                assertTrue(same, exact::toString);
            }
            changed += same ? 0 : 1;
        }
        assertTrue(harmless >= 10 && changed >= 10, harmless + " harmless, " + changed + " changed");
    }
}
