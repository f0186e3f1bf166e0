package org.loopwright.algebra.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Group;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.Expression.Sum;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.Limits;
import org.loopwright.algebra.RationalFunction;

class ExpressionParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            5(s+3)/[s²(s+10)]                 | 5*(s+3)/(s^2*(s+10))
            (s−2)·K/(s**2+0,5s+1)             | (s-2)*K/(s^2+0.5*s+1)
            G(s)/(1+G(s)H(s))                 | G/(1+G*H)
            K(s+1)(s+2) G1 G2                 | K*(s+1)*(s+2)*G1*G2
            -s^2 + 2^-1 + .5e1s               | 0.5 - s*s + 5*s
            2e + 3E - 1e-3                    | 2*e + 3*E - 0.001
            e^(-0.5s) e^{-s} e⁻⁰·⁵ˢ           | exp(-2*s)
            e^-s/(s+1)                        | exp(-s)/(s+1)
            e^2                               | e*e
            exp(-0,5s)                        | exp(-0.5*s)
            G₁G₂ + T₁s + ωₙ² + K_{p}          | G1*G2 + T1*s + ω_n^2 + K_p
            2π × 10⁻³ ÷ √2 + ½                | 2*pi/1000/sqrt(2) + 0.5
            𝐾／（𝑠＋１）                      | K/(s+1)
            1\u00a0+\u2009s\u200b             | 1+s
            a.*b./c.^2                        | a*b/c^2
            tf([1 2],[1, 3, 2])               | 1/(s+1)
            tf(1,[1,2,1])                     | 1/(s+1)^2
            tf([1 - 2 -3],[K (a + b) 2c])     | (-s-3)/(K*s^2+(a+b)*s+2*c)
            zpk([-1],[0 -2],5)                | 5*(s+1)/(s*(s+2))
            zpk([],[-1+2j -1-2j],5)           | 5/(s^2+2*s+5)
            zpk([],[-b/j],1)                  | 1/(s+b/j)
            ss([0 1;-2 -3],[0;1],[1 0],0)     | 1/(s^2+3*s+2)
            ss([[0,1],[-2,-3]],[0 1]',[1 0],2) | 2+1/(s^2+3*s+2)
            ss([0 1 0;0 0 10000;0 -1 -1000],[0;0;1000],[1 0 0],0) | 10^7/(s*(s^2+1000*s+10000))
            pid(Kp,Ki,Kd)                     | Kp+Ki/s+Kd*s
            pid(1,5,2,0.1)                    | 1+5/s+2*s/(0.1*s+1)
            """)
    void readsWhatPeopleTypeAndPaste(String typed, String explicit) {
        assertEquals(RationalFunction.parse(explicit), RationalFunction.parse(typed));
    }

    @Test
    void matricesSideBySideAreRefusedRatherThanStacked() {
        ExpressionException refusal =
                assertThrows(ExpressionException.class, () -> ExpressionParser.parseMatrix("[[1;2],[3;4]]"));
        assertTrue(refusal.getMessage().contains("side by side"));
        assertEquals(4, ExpressionParser.parseMatrix("[[1;2];[3;4]]").rows().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10/s(s+1)        | 10/(s*(s+1)) or (10/s)*(s+1)
            1+1/2s           | 1/(2*s) or (1/2)*s
            K/(s+1)(s+2)     | K/((s+1)*(s+2)) or (K/(s+1))*(s+2)
            2^3^2            | 2^(3^2) or (2^3)^2
            e^-2s            | exp(-2*s) or exp(-2)*s
            e^-0.5*s         | exp(-0.5*s) or exp(-0.5)*s
            1/(s+1)2         | (s+1)^2 or (s+1)*2
            1,000s           | 1.000 or 1000
            tf([1],[1 0,5])  | 0.5 or 0, 5
            """)
    void showsBothReadings(String typed, String readings) {
        String message = assertThrows(ExpressionException.class, () -> Expression.parse(typed))
                .getMessage();
        assertTrue(message.endsWith("has two readings: write " + readings + "."), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''              | 0 | empty
            1/(s+1          | 2 | never closed
            s+1)            | 3 | closes no bracket
            (s+1]           | 4 | closed by )
            s² + * 2        | 5 | missing before
            s +             | 2 | missing after
            1.2.3           | 3 | operator is missing
            G = 1           | 2 | right side
            a, b            | 1 | comma
            1½              | 1 | ½
            2₁              | 1 | subscript
            Ke^(-s)         | 0 | K*exp(-s)
            tf([1])         | 0 | numerator and a denominator
            ss([1 2;3],1,1,0) | 8 | rows differ
            1e99999         | 0 | the limit is 10,000
            """)
    void namesTheFaultAndItsPlace(String typed, int offset, String cause) {
        ExpressionException fault = assertThrows(ExpressionException.class, () -> Expression.parse(typed));
        assertEquals(offset, fault.offset());
        assertTrue(fault.getMessage().contains(cause), fault.getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "1/(Ts+1), T*s",
        "RCs, RC*s",
        "τs, τ*s",
        "sL, s*L",
        "s2+1, s^2",
        "2ζω_n, ζ*ω_n",
        "G1G2, G1*G2",
        "Exp(-s), exp",
        "e^(-1), exp(-1)"
    })
    void warnsOfANameThatMayBeSomethingElse(String typed, String suggestion) {
        List<ParseResult.Warning> warnings = ExpressionParser.parse(typed).warnings();
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).message().contains("rite " + suggestion), warnings.toString());
    }

    @Test
    void ordinaryAndDeclaredNamesDrawNoWarning() {
        assertEquals(
                List.of(),
                ExpressionParser.parse("Ts + mass + bias + T_s + speed + Mass + G12", Set.of("Ts"))
                        .warnings());
    }

    @Test
    void keepsBracketsAndPlaces() {
        String text = "G₁·(K*E(s) − D)";
        Product product = (Product) Expression.parse(text);
        Group group = (Group) product.factors().get(1).value();
        Sum sum = (Sum) group.inner();
        assertEquals("G₁", product.factors().get(0).value().span().in(text));
        assertEquals("(K*E(s) − D)", group.span().in(text));
        assertEquals("K*E(s)", sum.terms().get(0).value().span().in(text));
        assertTrue(sum.terms().get(1).negative());
        assertEquals(List.of("G1", "K", "E", "D"), List.copyOf(product.symbols()));
    }

    @Test
    void readsNamesInAnyScript() {
        assertEquals(
                List.of("скорость", "速度", "गति", "Größe", "x''"),
                List.copyOf(Expression.parse("скорость*速度 + गति Gro\u0308ße x″").symbols()));
    }

    @Test
    void systemsTakeTheVariableOfTheModel() {
        assertEquals(
                RationalFunction.parse("1/(z-0.5)"),
                Expression.parse("tf([1],[1 -0.5])").toRationalFunction("z"));
    }

    @Test
    void refusesInputPastTheLimits() {
        for (String typed : List.of(
                "(".repeat(100_000),
                "√".repeat(100_000),
                "tf(" + "[".repeat(100_000),
                "1".repeat(Limits.TYPED_DIGITS + 1),
                " ".repeat(Limits.LENGTH + 1))) {
            assertTrue(assertThrows(ExpressionException.class, () -> Expression.parse(typed))
                    .getMessage()
                    .contains("the limit is"));
        }
    }
}
