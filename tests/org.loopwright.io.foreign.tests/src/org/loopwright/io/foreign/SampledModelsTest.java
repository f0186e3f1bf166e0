package org.loopwright.io.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.validation.Placeholder;
import org.loopwright.model.validation.Problem;
import org.loopwright.model.validation.Validator;

/** Models that mix s and z. Behind a zero-order hold, 1/s is T/(z − 1), from which the expected functions follow. */
class SampledModelsTest extends Imports {
    /** The gain 30 around an integrator, which is stable in continuous time, has its pole at −2 when T is 0.1. */
    private static final String UNSTABLE = "3/(z+2)";

    @Test
    void aGainWithASampleTimeSamplesAndHolds() {
        assertPulseTransfer(UNSTABLE, loop(sum().block("Gain", "C", "Gain=30", "SampleTime=0.1")));
    }

    @Test
    void aSumWithASampleTimeSamplesAndHolds() {
        assertPulseTransfer(UNSTABLE, loop(sum("SampleTime=0.1").block("Gain", "C", "Gain=30")));
    }

    @Test
    void aProductWithASampleTimeSamplesAndHolds() {
        assertPulseTransfer(
                UNSTABLE,
                loop(sum().block("Product", "C", "SampleTime=0.1")
                        .block("Constant", "k", "Value=30", "SampleTime=inf")
                        .chain("k", "C:2")));
    }

    @Test
    void anAtomicSubsystemRunsAtItsSampleTime() {
        assertPulseTransfer(
                UNSTABLE,
                loop(sum().subsystem(
                                "C", Mdl.through("Gain", "Gain=30"), "TreatAsAtomicUnit=on", "SystemSampleTime=0.1")));
    }

    @Test
    void aDiscreteBlockWithoutZStillSamples() {
        assertPulseTransfer(
                UNSTABLE,
                loop(sum().block(
                                "DiscreteTransferFcn",
                                "C",
                                "Numerator=[30 0]",
                                "Denominator=[1 0]",
                                "SampleTime=0.1")));
    }

    @Test
    void anInheritedOrContinuousSampleTimeChangesNothing() {
        OpenedModel model = loop(sum("SampleTime=0").block("Gain", "C", "Gain=30", "SampleTime=-1"));
        assertEquals("", model.document().sampleTime());
        assertTransfer("30/(s+30)", model);
    }

    @Test
    void blocksInZAndHoldsStandBesideBlocksInS() {
        assertPulseTransfer("0.1/(z^2-z+0.1)", loop(sum().block("UnitDelay", "C", "SampleTime=0.1")));
        assertPulseTransfer("0.1/(z-0.9)", loop(sum().block("ZeroOrderHold", "C", "SampleTime=0.1")));
    }

    /** Over one period the extrapolated line has the area T (3 u[k] − u[k−1])/2. */
    @Test
    void aFirstOrderHoldExtrapolates() {
        assertPulseTransfer(
                "0.05*(3z-1)/(z*(z-1))",
                open(Mdl.ports()
                        .block("Reference", "H", "SourceBlock=simulink/Discrete/First-Order\\nHold", "Ts=0.1")
                        .block("Integrator", "I")
                        .chain("u", "H", "I", "y")));
    }

    @Test
    void aStateSpacePlantStaysContinuousOnEachChannel() {
        assertPulseTransfer(
                "0.005*(z+1)/(z-1)^2",
                open(Mdl.ports()
                        .block("ZeroOrderHold", "H", "SampleTime=0.1")
                        .block("StateSpace", "P", "A=[0 1;0 0]", "B=[0;1]", "C=[1 0;0 1]", "D=[0;0]")
                        .block("Gain", "M", "Gain=[1 0]", "Multiplication=Matrix(K*u)")
                        .chain("u", "H", "P", "M", "y")));
    }

    @Test
    void anXcosSampleAndHoldTakesThePeriodOfItsClock() {
        assertPulseTransfer(
                "0.25/(z-1)",
                open(Xcos.ends()
                        .block("SAMPHOLD_m", "h", 1, 1)
                        .block("INTEGRAL_f", "i", 1, 1)
                        .block("SampleCLK", "k", 0, 0, Xcos.exprs("0.25", "0"))
                        .triggers("k", "h")
                        .links("u.o1 h.i1", "h.o1 i.i1", "i.o1 y.i1")));
    }

    @Test
    void aSecondRateIsMarkedWithAllThatInheritsIt() {
        OpenedModel model = open(Mdl.ports()
                .block("ZeroOrderHold", "H", "SampleTime=0.1")
                .block("Gain", "Slow", "Gain=2", "SampleTime=0.5")
                .block("UnitDelay", "Heir", "SampleTime=-1")
                .block("UnitDelay", "Late", "SampleTime=[0.1 0.05]")
                .block("Integrator", "I")
                .chain("u", "H", "Slow", "Heir", "Late", "I", "y"));
        assertEquals(
                List.of("2, T = 0.5", "1/z, T = 0.5", "1/z, T = 0.1"),
                Placeholder.in(model.document()).stream()
                        .filter(Placeholder::isSampled)
                        .map(each -> each.block().foreignType())
                        .toList());
        assertWarns("only one sample rate", model);
    }

    @Test
    void aSumAtASecondRateGetsAMarkedHold() {
        OpenedModel model = loop(
                Mdl.ports().block("UnitDelay", "C", "SampleTime=0.1").block("Sum", "S", "Inputs=+-", "SampleTime=0.5"));
        assertTrue(Placeholder.in(model.document()).get(0).isSampled());
    }

    @Test
    void aSampleTimeThatIsNotInTheFileIsNamed() {
        OpenedModel model = loop(sum().block("ZeroOrderHold", "C", "SampleTime=-1"));
        assertPulseTransfer("T_s/(z-1+T_s)", model);
        assertWarns("became the parameter T_s", model);
    }

    @Test
    void aMemoryInAContinuousLoopIsKnownAsSampled() {
        OpenedModel model = loop(sum().block("Memory", "C"));
        assertEquals("", model.document().sampleTime());
        assertTrue(Placeholder.in(model.document()).get(0).isSampled());
    }

    @Test
    void aLooseBlockInZLeavesAContinuousModelAlone() {
        OpenedModel model = open(Mdl.through("Integrator").block("UnitDelay", "D", "SampleTime=0.1"));
        assertTransfer("1/s", model);
        assertEquals(
                "1/z, T = 0.1",
                model.document().diagram().elements(Block.class).get(1).foreignType());
    }

    @Test
    void aHoldThatOnlyLogsLeavesAContinuousModelAlone() {
        OpenedModel model = open(Mdl.through("Integrator")
                .block("ZeroOrderHold", "H", "SampleTime=0.1")
                .block("ToWorkspace", "log")
                .chain("B", "H", "log"));
        assertEquals("", model.document().sampleTime());
        assertWarns("only logs", model);
    }

    /** The gains 1 and 1.5 are deadbeat for a double integrator at T = 1. */
    @Test
    void aMatrixGainWithASampleTimeSamplesEachChannel() {
        assertPulseTransfer(
                "(z+1)/(2z^2)",
                open(sum().block("ZeroOrderHold", "H", "SampleTime=1")
                        .block("StateSpace", "P", "A=[0 1;0 0]", "B=[0;1]", "C=[1 0;0 1]", "D=[0;0]")
                        .block("Demux", "D", "Outputs=2")
                        .block("Gain", "K", "Gain=[1 1.5]", "Multiplication=Matrix(K*u)", "SampleTime=1")
                        .chain("u", "S", "H", "P", "D", "y")
                        .chain("P", "K", "S:2")));
    }

    @Test
    void aQuantiserWithASampleTimeIsAConverter() {
        OpenedModel model = loop(sum().block("Quantizer", "C", "QuantizationInterval=0.25", "SampleTime=0.1"));
        assertEquals(
                List.of("quantiser(0.25)", "1/s", "zoh()"),
                model.document().diagram().elements(Block.class).stream()
                        .map(Block::gain)
                        .toList());
    }

    private static Mdl sum(String... settings) {
        return Mdl.ports().block("Sum", "S", "Inputs=+-", settings.length == 0 ? "SampleTime=-1" : settings[0]);
    }

    /** Closes the loop from the sum S through the controller C and an integrator. */
    private OpenedModel loop(Mdl start) {
        return open(
                start.block("Integrator", "I").chain("u", "S", "C", "I", "y").chain("I", "S:2"));
    }

    private static void assertPulseTransfer(String expected, OpenedModel model) {
        assertEquals(
                List.of(),
                Validator.validate(model.document()).stream()
                        .filter(Problem::isError)
                        .toList());
        assertEquals(
                RationalFunction.parse(expected),
                Study.of(model.document()).symbolic().transfer());
    }
}
