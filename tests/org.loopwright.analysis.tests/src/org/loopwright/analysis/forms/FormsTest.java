package org.loopwright.analysis.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.wording.Spelling;

class FormsTest {

    private static final TimeBase SAMPLED = TimeBase.ofPeriod(0.1);
    private static final List<Form> FOR_ANY_ORDER =
            List.of(Form.EXPANDED, Form.FACTORED, Form.ZPK, Form.TIME_CONSTANT, Form.PARTIAL_FRACTIONS);

    @Test
    void everyFormIsTheFunctionItself() {
        Random random = new Random(16);
        for (int trial = 0; trial < 40; trial++) {
            TimeBase time = trial % 2 == 0 ? TimeBase.CONTINUOUS : SAMPLED;
            Rational scale = Rational.of(10).pow(-random.nextInt(6));
            RationalFunction open = product(random, random.nextInt(2), scale, time)
                    .divide(product(random, 2 + random.nextInt(2), scale, time));
            RationalFunction function = trial % 4 < 2 ? open : open.divide(open.add(RationalFunction.ONE));
            for (Form form : FOR_ANY_ORDER) {
                assertSameSystem(function, new Forms(function, time, Spelling.PEOPLE).in(form), time, scale, 2e-3);
                assertSameSystem(function, new Forms(function, time, Spelling.PROGRAMS).in(form), time, scale, 1e-13);
            }
        }
    }

    @Test
    void theStandardFormIsTheFunctionItself() {
        Random random = new Random(17);
        for (int trial = 0; trial < 30; trial++) {
            TimeBase time = trial % 2 == 0 ? TimeBase.CONTINUOUS : SAMPLED;
            Rational scale = Rational.of(1, 2000 + random.nextInt(9000));
            RationalFunction x = time.restFactor().divide(RationalFunction.of(scale));
            RationalFunction lag = x.add(RationalFunction.of(1 + random.nextInt(9)));
            RationalFunction function = RationalFunction.of(7)
                    .divide(trial % 3 == 0 ? lag : lag.multiply(x).add(RationalFunction.of(1 + random.nextInt(9))));
            assertSameSystem(function, Forms.of(function, time).in(Form.STANDARD), time, scale, 2e-3);
        }
    }

    @Test
    void formsWithSymbolsAndDelaysAreExact() {
        for (String text : List.of(
                "K*exp(-T*s)/(J*s^2+B*s+K)", "(s-c)/(s^2*(s+a)*(b*s+1))", "K/(l*s^2-g)", "(s+1)/((s+a)^2*(s^2+w^2))")) {
            RationalFunction function = RationalFunction.parse(text);
            for (Form form : FOR_ANY_ORDER) {
                WrittenForm written = Forms.of(function, TimeBase.CONTINUOUS).in(form);
                assertEquals(Assurance.EXACT, written.assurance(), text + " " + form);
                assertTrue(read(written).subtract(function).isZero(), text + " " + form);
            }
        }
    }

    @Test
    void formsReadAsInTextbooks() {
        assertEquals(
                "(8/15)(1 - 0.5s)/(s(0.04s^2 + 0.08s + 1))", text("20*(2-s)/(3*s*(s^2+2*s+25))", Form.TIME_CONSTANT));
        assertEquals("1/(s + 1) - 1/(s + 2)", text("1/(s^2+3*s+2)", Form.PARTIAL_FRACTIONS));
        assertEquals("1/((z - 1)(10(z - 1) + 1))", text("0.1/((z-1)*(z-0.9))", Form.TIME_CONSTANT));
        assertEquals(
                "B/(2 sqrt(J K))",
                Objects.requireNonNull(Forms.of(RationalFunction.parse("K/(J*s^2+B*s+K)"), TimeBase.CONTINUOUS)
                                .in(Form.STANDARD)
                                .quantities()
                                .get("zeta"))
                        .toText());
    }

    @Test
    void clusteredRootsStayApartAndCancellingResiduesKeepTheirSum() {
        RationalFunction function = RationalFunction.parse("1/((s+1)^3+2e-24)");
        Forms forms = Forms.of(function, TimeBase.CONTINUOUS);
        assertEquals(
                3,
                Polynomial.of(read(forms.in(Form.ZPK)).denominator(), "s")
                        .roots()
                        .size());
        assertSameSystem(function, forms.in(Form.PARTIAL_FRACTIONS), TimeBase.CONTINUOUS, Rational.ONE, 1e-3);
    }

    @Test
    void polesOnTheCircleStayOnIt() {
        RationalFunction function = RationalFunction.parse("1/(z^4+z^3+z^2+z+1)");
        for (Form form : FOR_ANY_ORDER) {
            assertEquals(
                    new RootCount(0, 4, 0, false),
                    poles(read(Forms.of(function, SAMPLED).in(form)), SAMPLED));
        }
    }

    @Test
    void theShortestFormComesFirstAndIsRoundedOnlyIfNoExactOneIsReadable() {
        assertEquals(Form.EXPANDED, readable("10/(s^2+3*s+2)"));
        assertEquals(Form.FACTORED, readable("G1*G2/((1+G1*H1)*(1+G2*H2))"));
        assertEquals(Form.FACTORED, readable("1/(s+1)^5"));
        assertEquals(Form.EXPANDED, readable("10/(s^3+6*s^2+5*s+10)"));
        assertEquals(Form.ZPK, readable("1/((z-1)*(z-0.999-1/7^300)^3+1e-13)"));
        assertEquals(Form.ZPK, readable("1/((s+1.2345678)*(s+2.3456789)*(s+3.4567891)+1)"));
    }

    private static Form readable(String function) {
        return Forms.of(RationalFunction.parse(function), TimeBase.CONTINUOUS)
                .readable()
                .form();
    }

    private static String text(String function, Form form) {
        return Forms.of(RationalFunction.parse(function), TimeBase.CONTINUOUS)
                .in(form)
                .expression()
                .toText();
    }

    /** Roots of any side, at rest, repeated and in pairs, all within some multiples of the scale from rest. */
    private static RationalFunction product(Random random, int factors, Rational scale, TimeBase time) {
        RationalFunction x = time.restFactor().divide(RationalFunction.of(scale));
        RationalFunction product = RationalFunction.of(Rational.of(1 + random.nextInt(50), 7));
        for (int i = 0; i < factors; i++) {
            RationalFunction linear = x.add(RationalFunction.of(Rational.of(random.nextInt(12) - 2, 13)));
            product = product.multiply(
                    switch (random.nextInt(4)) {
                        case 0 -> linear.pow(2);
                        case 1 -> linear.multiply(x).add(RationalFunction.of(Rational.of(1 + random.nextInt(5), 11)));
                        default -> linear;
                    });
        }
        return product;
    }

    /** Reads the printed text back, and compares exact values on the real axis, where the rule itself does not look. */
    private static void assertSameSystem(
            RationalFunction function, WrittenForm written, TimeBase time, Rational scale, double tolerance) {
        RationalFunction read = read(written);
        String what = function + " as " + written.expression().toText();
        assertEquals(poles(function, time), poles(read, time), what);
        assertEquals(
                written.assurance().equals(Assurance.EXACT)
                        || !written.assurance().caveats().containsAll(Forms.ROUNDED.caveats()),
                read.subtract(function).isZero(),
                what);
        for (Rational distance : List.of(Rational.of(1, 29), Rational.of(37, 29))) {
            RationalFunction point = time.restPoint().add(RationalFunction.of(distance.multiply(scale)));
            RationalFunction wanted = function.substitute(time.variable(), point);
            RationalFunction error = read.substitute(time.variable(), point).subtract(wanted);
            assertEquals(0, error.divide(wanted).doubleValue(), tolerance, what);
        }
    }

    private static RationalFunction read(WrittenForm written) {
        return RationalFunction.parse(written.expression().toText());
    }

    private static RootCount poles(RationalFunction function, TimeBase time) {
        return Polynomial.of(function.denominator(), time.variable()).countRoots(time.boundary());
    }
}
