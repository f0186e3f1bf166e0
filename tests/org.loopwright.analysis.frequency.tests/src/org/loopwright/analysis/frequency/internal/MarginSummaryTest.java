package org.loopwright.analysis.frequency.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.GainMargin;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.verdict.LoopStatus;
import org.loopwright.analysis.verdict.MarginSummary;

class MarginSummaryTest {
    private static final String CASCADE =
            "input R\noutput Y\nV = 5*(R - Y)\nE = V - W\nW = (50/(s*(s+20)))*E\nY = (1/s)*W\n";

    @Test
    void aConditionallyStableLoopHasBothBounds() {
        String gain = "4*(s+1)^2/(s^3*(s/30+1)^2)";
        Study study = Loops.unityFeedback(gain, 0);
        MarginSummary summary = LoopStatus.of(study).margins().orElseThrow();
        assertEquals("-16.8 dB and +22.3 dB", summary.gainText());
        for (GainMargin bound : summary.gain()) {
            for (double share : new double[] {0.999, 1.001}) {
                assertEquals(
                        share > 1 == bound.factor() < 1,
                        Loops.unityFeedback(bound.factor() * share + "*" + gain, 0)
                                .numeric()
                                .poleCount()
                                .isStable());
            }
        }
        Json json = Loops.run("margins", study).json();
        assertEquals(summary.lower().orElseThrow().factor(), ((Json) json.get("lowerGainMargin")).get("factor"));
        assertEquals(summary.upper().orElseThrow().factor(), ((Json) json.get("upperGainMargin")).get("factor"));
    }

    @Test
    void anUnstableLoopHasNoBounds() {
        MarginSummary summary = LoopStatus.of(Loops.unityFeedback("60/(s*(s+1)*(s+2))", 0))
                .margins()
                .orElseThrow();
        assertTrue(summary.lower().isEmpty() && summary.upper().isEmpty());
        assertEquals("-20 dB", summary.gainText());
    }

    @Test
    void theStatusNeedsNoLoopButNeedsValues() {
        LoopStatus status = LoopStatus.of(Loops.study("input R\noutput Y\nY = (1/s^2)*R"));
        assertEquals("Unstable", status.verdict().label());
        assertTrue(status.margins().isEmpty());
        assertThrows(MissingValueException.class, () -> LoopStatus.of(Loops.study("input R\noutput Y\nY = G*R")));
        assertEquals(
                Certainty.LINEARISED,
                LoopStatus.of(Loops.unityFeedback("relay(1)/(s+1)", 0))
                        .assurance()
                        .certainty());
    }

    @Test
    void everyLoopHasTheMarginsOfBreakingItAlone() {
        Study study = Loops.study(CASCADE);
        List<?> listed =
                (List<?>) Loops.run("margins", study, "all", "true").json().get("loops");
        List<Loop> loops = study.numeric().loops();
        assertEquals(2, listed.size());
        for (int i = 0; i < loops.size(); i++) {
            Json alone = Loops.run(
                            "margins",
                            study.brokenAt(loops.get(i).connectionIds().get(0)))
                    .json();
            for (String key : List.of("break", "loop", "gainMargins", "phaseMargins", "delayMargin")) {
                assertEquals(String.valueOf(alone.get(key)), String.valueOf(((Json) listed.get(i)).get(key)));
            }
        }
    }

    @Test
    void loopsInSeriesNeedNoChoiceWhenAllAreAskedFor() {
        Study study = Loops.study("input R\noutput Y\nA = (1/s)*(R - A)\nY = (2/s)*(A - Y)");
        assertEquals(
                2, ((List<?>) Loops.run("margins", study, "all", "true").json().get("loops")).size());
    }

    @Test
    void anOpeningThatLeavesNoLoopGivesTheVerdictOfThePath() {
        Study study = Loops.study("input R\noutput Y\nV = 2*Y\nY = 3/(s-1)*(R - V)");
        assertEquals("Stable", LoopStatus.of(study).verdict().label());
        assertEquals(
                "Unstable", LoopStatus.of(study.opening(List.of("V"))).verdict().label());
    }

    @Test
    void aBlockThatAnOpeningTakesOffTheLoopsDoesNotCount() {
        Study study = Loops.study(CASCADE).brokenAt("E").opening(List.of("V"));
        assertEquals(true, Loops.run("margins", study).json().get("closedLoopStable"));
        assertEquals(0, Loops.number(Loops.run("nyquist", study), "boundaryPoles"));
        assertEquals("Closed loop stable", LoopStatus.of(study).verdict().label());
    }

    @ParameterizedTest
    @CsvSource({
        "nyquist, 1/(s+1), exact",
        "nyquist, exp(-s)/s, numeric",
        "margins, exp(-s)/s, numeric",
        "margins, 1/(s+exp(-s)), searched",
        "bode, 1/s, numeric",
        "bode, exp(-s)/s, searched"
    })
    void eachResultSaysHowSureItIs(String id, String loop, String certainty) {
        assertEquals(
                certainty, Loops.run(id, Loops.unityFeedback(loop, 0)).json().get("certainty"));
    }
}
