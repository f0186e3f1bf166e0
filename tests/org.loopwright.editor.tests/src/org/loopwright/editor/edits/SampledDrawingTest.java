package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;

class SampledDrawingTest {
    private static final Point BEFORE_PLANT = new Point(200, 100);

    @ParameterizedTest
    @EnumSource(SampledPreset.class)
    void eachPresetAsksForASampleTimeAndIsThenValidBeforeAPlantInS(SampledPreset preset) {
        Desk desk = plant("1/(s+1)");
        assertFalse(SampleTimes.isMissing(desk.session.document()));
        desk.run(Placing.place(desk.sheet(), preset, BEFORE_PLANT));
        assertTrue(SampleTimes.isMissing(desk.session.document()));
        Document sampled = SampleTimes.set(desk.session.document(), "20 ms");
        assertEquals(List.of(), Validator.validate(sampled));
        assertEquals("T", sampled.sampleTime());
        assertEquals("0.02", sampled.parameter("T").orElseThrow().value());
        assertEquals("0.002", sampled.parameter("T").orElseThrow().minimum());
    }

    @Test
    void thePlantsTimeConstantIsNotTakenForTheSampleTime() {
        Desk desk = plant("1/(T*s+1)");
        desk.run(Placing.place(desk.sheet(), SampledPreset.DIGITAL_PI, BEFORE_PLANT));
        Document sampled = SampleTimes.set(desk.session.document(), "0.1");
        assertEquals("T_s", sampled.sampleTime());
        assertEquals("Kp + Ki*T_s*z/(z-1)", ((Block) sampled.diagram().element(desk.id("C"))).expression());
    }

    @Test
    void aPeriodThatWasGivenAValueFirstIsOffered() {
        Desk desk = plant("1/s");
        desk.run(Placing.place(desk.sheet(), SampledPreset.DIGITAL_PI, BEFORE_PLANT));
        assertEquals("T", SampleTimes.suggested(desk.session.document().withParameter(new Parameter("T", "0.1"))));
    }

    @Test
    void aModelInSThatIsPastedBesideASampleTimeStaysInS() {
        Desk source = plant("tf([1], [1 1])");
        Desk target = new Desk(Document.empty(Diagram.Kind.BLOCKS).withSampleTime("0.1"));
        target.run(Fragments.paste(
                target.sheet(), Fragments.copy(source.sheet(), List.of(source.id("G"))), 0, 0, "Paste"));
        assertTrue(target.only(Block.class).expression().endsWith(", 0)"));
    }

    @Test
    void aModelThatWasInSStaysInS() {
        Desk desk = plant("tf([1], [1 1])");
        desk.run(Placing.place(desk.sheet(), SampledPreset.ZERO_ORDER_HOLD, BEFORE_PLANT));
        desk.session.apply("", SampleTimes.set(desk.session.document(), "0.1"));
        assertTrue(((Block) desk.diagram().element(desk.id("G"))).expression().endsWith(", 0)"));
        assertFalse(isDashed(desk, "G"));
    }

    @Test
    void aPlantWithNothingThatSamplesIsOfferedAHold() {
        Desk desk = plant("1/s");
        desk.session.apply("", desk.session.document().withSampleTime("0.1"));
        Problem problem = Validator.validate(desk.session.document()).get(0);
        Remedy remedy = Remedies.of(problem, desk.session.document()).get(0);
        desk.run(((Remedy.Change) remedy).edit().apply(desk.sheet()));
        assertEquals(List.of(), Validator.validate(desk.session.document()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sampler() | 2         | 1/s       | true  | true  | false",
                "1/s       | zoh()     | 1/z       | false | true  | true",
                "foh()     | 2         | 1/s       | false | false | false",
                "1/z       | exp(-s)   | 2         | true  | false | false",
                "2         | 1/z       | 1/(z-0.5) | false | false | false"
            })
    void aWireIsDashedWhereItChangesOnlyAtTheSamples(
            String a, String b, String c, boolean afterA, boolean afterB, boolean afterC) {
        Desk desk = Desk.row("A", "B", "C");
        desk.session.apply("", desk.session.document().withSampleTime("0.1"));
        desk.run(Retyping.retype(desk.sheet(), desk.id("A"), a));
        desk.run(Retyping.retype(desk.sheet(), desk.id("B"), b));
        desk.run(Retyping.retype(desk.sheet(), desk.id("C"), c));
        assertEquals(
                List.of(false, afterA, afterB, afterC),
                List.of(isDashed(desk, "R"), isDashed(desk, "A"), isDashed(desk, "B"), isDashed(desk, "C")));
    }

    @Test
    void samplesPassThroughASubsystem() {
        Desk desk = Desk.row("A", "B", "C");
        desk.session.apply("", desk.session.document().withSampleTime("0.1"));
        desk.run(Retyping.retype(desk.sheet(), desk.id("A"), "zoh()"));
        desk.run(Retyping.retype(desk.sheet(), desk.id("B"), "2"));
        desk.run(Grouping.group(desk.sheet(), List.of(desk.id("B"))));
        String subsystem = desk.session.selection().get(0);
        assertTrue(desk.sheet()
                .scene()
                .sampled()
                .contains(desk.diagram().outgoing(subsystem).get(0).id()));
        DrawnPage inside = desk.sheet().onPage(subsystem);
        inside.diagram()
                .connections()
                .forEach(wire -> assertTrue(inside.scene().sampled().contains(wire.id())));
    }

    @Test
    void aSamplerDroppedOnABranchGoesAheadOfItsGain() {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        builder.put(new Node("n1", "R", Node.Role.INPUT).at(new Point(100, 100)));
        builder.put(new Node("n2", "Y", Node.Role.OUTPUT).at(new Point(400, 100)));
        builder.put(new Branch("e9", "n1", "n2", "1/s"));
        Desk desk = new Desk(new Document(builder.build()).withSampleTime("1"));
        desk.type("sampler", 200, 100);
        assertEquals("sampler()", ((Branch) desk.diagram().outgoing("n1").get(0)).gain());
        assertEquals(List.of(), Validator.validate(desk.session.document()));
        assertTrue(desk.sheet().scene().sampled().contains("e9"));
    }

    private static Desk plant(String gain) {
        Desk desk = Desk.openLoop();
        desk.run(Retyping.retype(desk.sheet(), desk.id("G"), gain));
        return desk;
    }

    private static boolean isDashed(Desk desk, String source) {
        return desk.sheet().scene().sampled().contains(desk.wireFrom(source).id());
    }
}
