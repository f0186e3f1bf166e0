package org.loopwright.analysis.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Result;

class TimeAnalysesTest {
    private static Result response(String equations, String... options) {
        return Runs.run(new ResponseAnalysis(), equations, options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Y = R/(s+1)|step|NUMERIC|",
                "Y = (exp(-s)/(s+1))*R|step|NUMERIC|",
                "Y = (0.5*exp(-s)/s)*(R - Y)|step|SEARCHED|stays quiet",
                "Y = (0.5*exp(-s)/s)*(R - Y)|step|SEARCHED|Padé approximant of order 6",
                "Y = R/(s+1)|sqrt(t)|SEARCHED|shorter pulse",
                "V = R/(s-1); Y = ((s-1)/(s+1))*V|step|NUMERIC|unstable mode"
            })
    void aResponseSaysHowSureItIs(String equations, String input, Certainty certainty, String caveat) {
        Assurance assurance = response(equations, "input", input).assurance();
        assertEquals(certainty, assurance.certainty());
        assertTrue(
                caveat == null
                        ? assurance.caveats().isEmpty()
                        : assurance.caveats().toString().contains(caveat),
                assurance.toString());
    }

    @Test
    void aLevelIsNeverReachedOnlyIfThatIsKnown() {
        Result settles = response("Y = R/(s+1)", "reach", "2");
        assertTrue(settles.parts().toString().contains("never"));
        assertEquals(Assurance.NUMERIC, settles.assurance());
        Result swings = response("Y = R/(s^2+1)", "reach", "3");
        assertTrue(swings.parts().toString().contains("not found"));
        assertTrue(swings.assurance().caveats().toString().contains("looked for up to"));
    }

    @Test
    void aLongSampledResponseKeepsItsRingingInThePicture() {
        Curve curve = (Curve) response("sample 1; Y = (2*z/(z+1))*R", "until", "11999")
                .plots()
                .get(0)
                .panels()
                .get(0)
                .layers()
                .get(0);
        assertEquals(0, Arrays.stream(curve.y()).min().orElseThrow(), 1e-9);
        assertEquals(2, Arrays.stream(curve.y()).max().orElseThrow(), 1e-9);
    }

    @Test
    void theValueAtTheEndOfADelayIsTheOneAfterTheJump() {
        assertEquals(1, Runs.number(response("Y = exp(-pi/10*s)*R", "at", "0.31415926535897"), "points.0.value"));
    }

    /** The limit is exact algebra; the response at a late time is summed from its modes, or simulated. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Y = (2/(s*(s+3)))*(R - Y)|EXACT",
                "Y = (0.4*exp(-s)/s)*(R - Y)|NUMERIC",
                "Y = (2/(s*(s+2)))*(R - Y/(0.1*s+1))|EXACT",
                "sample 0.5; Y = (0.2/((z-1)*(z-0.3)))*(R - Y)|EXACT"
            })
    void theErrorIsWhatTheResponseLeaves(String equations, Certainty certainty) {
        Result error = Runs.run(new ErrorAnalysis(), equations, "input", "1 + 2t");
        assertEquals(
                201 - Runs.number(response(equations, "input", "1 + 2t", "at", "100"), "points.0.value"),
                Runs.number(error, "error"),
                1e-8);
        assertEquals(certainty, error.assurance().certainty());
    }
}
