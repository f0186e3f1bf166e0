package org.loopwright.analysis.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.RationalFunction;

class ResultTest {
    @ParameterizedTest
    @CsvSource({
        "1.2, 1.2",
        "-0.0, 0",
        "123456.7, 123460",
        "999999.9, 1e6",
        "0.000123456, 0.00012346",
        "1.5e-7, 1.5e-7",
        "Infinity, ∞",
        "NaN, none"
    })
    void numbersAreRoundedForReading(double number, String text) {
        assertEquals(text, Numbers.format(number));
    }

    @Test
    void jsonSpellsWhatJsonLacks() {
        Json json = new Json()
                .put("limits", new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN, 2, 0.1})
                .put("roots", List.of(Json.complex(-1, 2)))
                .put("expression", RationalFunction.parse("2s²"))
                .put("name", "\"<a>\"\n")
                .put("none", null);
        assertEquals(
                "{\"limits\":[\"-inf\",\"inf\",null,2,0.1],\"roots\":[[-1,2]],\"expression\":\"2*s^2\",\"name\":\"\\\"<a>\\\"\\n\",\"none\":null}",
                json.toString());
    }
}
