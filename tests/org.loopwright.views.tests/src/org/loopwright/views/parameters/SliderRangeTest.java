package org.loopwright.views.parameters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.model.snapshot.Parameter;

class SliderRangeTest {
    @ParameterizedTest
    @CsvSource({
        "2, '', '', 0, 10",
        "0.003, '', '', 0, 0.02",
        "-40, '', '', -200, 0",
        "'', '', '', 0, 10",
        "2*a, '', '', 0, 10",
        "5, 1/4, 7.3, 0.25, 7.3",
        "50, 0, 10, 0, 50",
        "3, 3, 3, 3, 23",
        "'', 100, 200, 100, 200",
        "1e400, '', '', 0, 10",
    })
    void theEndsAreTheLimitsOrRoundNumbers(String value, String minimum, String maximum, String low, String high) {
        SliderRange range = SliderRange.of(new Parameter("K", value, minimum, maximum));
        assertEquals(low, range.valueAt(0));
        assertEquals(high, range.valueAt(range.positions()));
        assertTrue(range.positions() >= 100 && range.positions() <= 402, range.toString());
    }

    @Test
    void everyPositionIsAShortDecimalThatLeadsBackToIt() {
        SliderRange range = SliderRange.of(new Parameter("K", "0.1", "-0.3", "0.7"));
        for (int position = 0; position <= range.positions(); position++) {
            String value = range.valueAt(position);
            assertTrue(value.length() <= 6, value);
            assertEquals(position, range.positionOf(Double.parseDouble(value)));
        }
    }
}
