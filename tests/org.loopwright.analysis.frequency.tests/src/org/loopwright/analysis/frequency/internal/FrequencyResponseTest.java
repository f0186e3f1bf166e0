package org.loopwright.analysis.frequency.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.frequency.Asymptotes;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;

class FrequencyResponseTest {
    @ParameterizedTest
    @CsvSource({
        "s^2/(s+1)^2, 1, 90",
        "-s/(s+1), 1, -135",
        "1/(s-1), 1, -135",
        "1/(s^2+1), 2, -180",
        "1/(s^2+1)^2, 2, -360",
        "(s^2+1)/(s+2)^2, 2, 90",
        "(1-s)/(1+s), 1, -90",
        "exp(s), 1, 57.29577951308232",
        "(1-exp(-s))/s, 1, -28.64788975654116",
        "(1-exp(-s))/s, 7, -20.53522829578813",
        "(1-exp(-s))^2/s^2, 7, -41.07045659157626",
        "(1-exp(-s))/s, 1e-12, -2.864788975654116e-11"
    })
    void phaseFollowsTheConventions(String function, double frequency, double degrees) {
        assertEquals(degrees, Loops.response(function, 0).at(frequency).degrees(), 1e-7);
    }

    @Test
    void aSampledDelayLagsEvenlyAlsoBeyondTheNyquistFrequency() {
        FrequencyResponse response = Loops.response("1/z^3", 0.5);
        for (double frequency : new double[] {0, 1, 2 * Math.PI, 7, 13, 40}) {
            assertEquals(-1.5 * frequency, response.at(frequency).phase(), 1e-9);
            assertEquals(0, response.at(frequency).decibels(), 1e-9);
        }
    }

    @Test
    void aButterworthFilterHasNoPeakAndNoCrossoverDespiteItsIrrationalCoefficient() {
        FrequencyResponse response = Loops.response("1/(s^2+sqrt(2)*s+1)", 0);
        assertEquals(Optional.empty(), response.resonance());
        assertEquals(1, response.bandwidth(), 1e-14);
        assertEquals(List.of(), Margins.of(response).phase());
    }

    @Test
    void bandwidthIsTheFirstFallEvenIntoANarrowNotch() {
        assertEquals(1 - 1e-4, Loops.response("(s^2+1)/(s^2+0.0002*s+1)", 0).bandwidth(), 1e-8);
        assertEquals(
                Double.POSITIVE_INFINITY, Loops.response("(2*s+1)/(s+1)", 0).bandwidth());
        assertEquals(Double.NaN, Loops.response("1/s", 0).bandwidth());
    }

    @Test
    void bandwidthAndPeakOfALoopRoundADelay() {
        // |T|^-2 = 1 + ω² - 2ω sin ω
        FrequencyResponse response = Loops.response("exp(-s)/(s+exp(-s))", 0);
        double bandwidth = response.bandwidth();
        assertEquals(2, 1 + bandwidth * bandwidth - 2 * bandwidth * Math.sin(bandwidth), 1e-12);
        double top = response.resonance().orElseThrow().frequency();
        assertEquals(0, top - Math.sin(top) - top * Math.cos(top), 1e-10);
        assertEquals(1.3065, top, 1e-4);
    }

    @Test
    void thePlotResolvesASharpResonance() {
        FrequencyResponse response = Loops.response("1/(s^2+0.00002*s+2)/(s+1)", 0);
        double highest = Arrays.stream(FrequencyGrid.logarithmic(response))
                .map(each -> response.at(each).decibels())
                .max()
                .orElseThrow();
        assertEquals(response.resonance().orElseThrow().decibels(), highest, 0.1);
    }

    @Test
    void asymptotesBendAtEachCorner() {
        Asymptotes asymptotes =
                Asymptotes.of(Loops.response("1000*(1-s)/(s*(s^2+2*s+100))", 0)).orElseThrow();
        assertEquals(List.of(new Asymptotes.Corner(1, 1, -1), new Asymptotes.Corner(10, -2, -2)), asymptotes.corners());
        assertEquals(20, asymptotes.decibels(5), 1e-9);
        assertEquals(-20, asymptotes.decibels(100), 1e-9);
        assertEquals(-135, asymptotes.degrees(1), 1e-9);
    }

    @Test
    void aHoldHasItsGainAtFrequencyZero() {
        assertEquals(
                2,
                FrequencyResponse.of(RationalFunction.parse("(1-exp(-2s))/s"), 0)
                        .at(0)
                        .magnitude(),
                1e-14);
    }
}
