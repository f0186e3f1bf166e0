package org.loopwright.algebra.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.RationalFunction;

class DifferentialEquationTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "M*x'' + B*x' + K*x = f",
                "M x\" + B x' + K x = f",
                "M·x″ + B·x′ + K·x ＝ f",
                "M*x’’ + B*x’ + K*x = f",
                "M*x” + B*x´ + K*x = f",
                "M ẍ + B ẋ + K x = F",
                "M*θ\u0308 + B*θ\u0307 + K*θ = τ",
                "M*x''(t) + B*x'(t) + K*x(t) = f(t)",
                "M*d^2x/dt^2 + B*dx/dt + K*x = f",
                "M d²x(t)/dt² + B dx(t)/dt + K x(t) = f(t)",
                "M (d^2 x/dt^2) + B (d x/dt) + K x = f",
                "M*d2x/dt2 + B*dx/dt + K*x = f",
                "M*x₁'' + B*x₁' + K*x1 = f",
                "K*x + x'*B + M*x'' = f",
                "M*x'' = f - B*x' - K*x",
                "f - B*x' - K*x = M*x''",
                "M*x'' + B*x' + K*x - f = 0",
                "0 = f - (M*x'' + B*x' + K*x)",
                "M*s'' + B*s' + K*s = z(t)"
            })
    void readsEverySpellingAlike(String typed) {
        assertEquals("1/(M*s^2 + B*s + K)", Expression.parse(typed).toExplicitText());
        assertEquals(List.of(), ExpressionParser.parse(typed).warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            T*y' + y = K*u                      | y | u | K/(T*s+1)
            J*w' + b*w = Kt*i_a                 | w | i_a | Kt/(J*s+b)
            J*w' = n*T(t)                       | w | T | n/(J*s)
            T1*y' + y = T2*u' + u               | y | u | (T2*s+1)/(T1*s+1)
            y' = u' + 2u - 3y                   | y | u | (s+2)/(s+3)
            M*x'' + B*(x' - y') + K*(x - y) = 0 | x | y | (B*s+K)/(M*s^2+B*s+K)
            x'' + 2 zeta w x' + w^2 x = w^2 r   | x | r | w^2/(s^2+2*zeta*w*s+w^2)
            v' = (e - v)/(R*C)                  | v | e | 1/(R*C*s+1)
            y' + y = -(a + b)*g                 | y | g | -(a+b)/(s+1)
            y‴ - y = 0,5u                       | y | u | 0.5/(s^3-1)
            T dy/dt + y(t) = K u(t - L)         | y | u | K*exp(-L*s)/(T*s+1)
            y'(t) + y(t - 1 - a) = u'(t-2) + u  | y | u | (s*exp(-2*s)+1)/(s+exp(-(1+a)*s))
            y(t) = 2*u(t)                       | y | u | 2
            m*x'' + d*x' = delta                | x | delta | 1/(m*s^2+d*s)
            """)
    void findsOutputInputAndGain(String typed, String output, String input, String gain) {
        DifferentialEquation equation = DifferentialEquation.parse(typed);
        assertEquals(List.of(output, input), List.of(equation.output(), equation.input()));
        assertEquals(RationalFunction.parse(gain), equation.transfer().toRationalFunction());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            J*w' = n*T              | 7 | input could be n or T
            y' = u*K                | 5 | input could be u or K
            J*w' = r*F              | 7 | input could be r or F
            f = M*x'' + K*x         | 0 | write the transfer function M*s^2 + K
            y' - u' = u - y         | 0 | output could be y or u
            x'' + x = 0             | 0 | no input
            x' + x = 5              | 9 | no input fits 5
            x' + x = u^2            | 9 | no input fits u^2
            x' + u*x = u            | 11 | no input fits u
            M*x'' = f - M*g         | 8 | no input fits f and M*g
            y' = u' + 1             | 10 | holds neither
            Mx'' + Bx' + Kx = f     | 13 | a product is M*x
            Mẍ + Bẋ + Kx = f        | 0 | a product is M*ẍ
            x' + y' = u'            | 0 | x, y and u are all signals
            x'' + sin(x) = u        | 6 | not linear
            x'' + x*x' = u          | 6 | not linear
            x' + x(t)^2 = u         | 5 | not linear
            x' + 1/x = u            | 5 | not linear
            x' = u(t - x)           | 5 | not linear
            x' + t*x = u            | 5 | time t
            x' + x = sin(t)         | 13 | time t
            x' + x = u(2t)          | 12 | time t
            x' + x = relay(1)*u     | 9 | block of its own
            G' = 1/s                | 7 | only the right side
            x'' + Bdx/dt = u        | 10 | Write a derivative
            d^2x/dt = u             | 0 | orders above and below
            x' = u = v              | 7 | only one
            x' =                    | 3 | missing after
            """)
    void refusesWithCauseAndPlace(String typed, int offset, String cause) {
        ExpressionException fault = assertThrows(ExpressionException.class, () -> Expression.parse(typed));
        assertTrue(fault.getMessage().contains(cause), fault.getMessage());
        assertEquals(offset, fault.offset());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"mx'' = f | m*x", "y' + y = Ku | K*u"})
    void warnsOfACoefficientThatHasRunIntoItsSignal(String typed, String meant) {
        List<ParseResult.Warning> warnings = ExpressionParser.parse(typed).warnings();
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).message().contains("Write " + meant), warnings.toString());
    }

    @Test
    void keepsTheEquationForTypesetting() {
        assertEquals(
                "T {y^{\\prime}} + y = u (t - 2)",
                DifferentialEquation.parse("T*dy/dt + y = u(t-2)").toLatex());
    }

    /** For u = exp(p t), y = G(p) exp(p t) solves the equation; so each derivative is a factor p. */
    @Test
    void anExponentialSolvesRandomEquations() {
        Random random = new Random(9);
        for (int trial = 0; trial < 100; trial++) {
            StringBuilder[] sides = {new StringBuilder("y''''"), new StringBuilder("u'")};
            for (int term = random.nextInt(8); term > 0; term--) {
                sides[random.nextInt(2)].append(" %s %d*(%s - %s)/%d"
                        .formatted(
                                random.nextBoolean() ? "+" : "-",
                                1 + random.nextInt(9),
                                signal(random),
                                signal(random),
                                1 + random.nextInt(4)));
            }
            String gain = Expression.parse(sides[0] + " = " + sides[1]).toExplicitText();
            String residual = (sides[0] + " - (" + sides[1] + ")")
                    .replace("'", "*s")
                    .replace("u", "1")
                    .replace("y", "(" + gain + ")");
            assertTrue(RationalFunction.parse(residual).isZero(), sides[0] + " = " + sides[1]);
        }
    }

    private static String signal(Random random) {
        return (random.nextBoolean() ? "y" : "u") + "'".repeat(random.nextInt(4));
    }
}
