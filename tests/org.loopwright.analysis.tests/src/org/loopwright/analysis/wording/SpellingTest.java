package org.loopwright.analysis.wording;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({
        "7/3, 7/3",
        "128/105, 128/105",
        "400000/3, 400000/3",
        "-5509/509, -10.823",
        "sqrt(3)/2, 0.5 sqrt(3)",
        "sqrt(2)/123457, 0.000011455"
    })
    void onlyAFractionThatReadsWellStays(String number, String shown) {
        assertEquals(
                shown, Spelling.PEOPLE.of(RationalFunction.parse(number), true).toText());
    }

    @Test
    void coefficientsAreRoundedForPeopleAlone() {
        Expression polynomial =
                RationalFunction.parse("s^2 + 0.5509K s/0.0509 + 1/3").toExpression();
        assertEquals(
                "s^2 + 10.823K s + 1/3",
                Spelling.PEOPLE.withDecimals(polynomial).toText());
        assertEquals(
                "s^2 + 5509K s/509 + 1/3",
                Spelling.PROGRAMS.withDecimals(polynomial).toText());
    }
}
