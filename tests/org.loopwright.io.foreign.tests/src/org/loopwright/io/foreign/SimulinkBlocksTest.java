package org.loopwright.io.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.snapshot.Input;

class SimulinkBlocksTest extends Imports {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"(u(1) - b*u[2])/m|(2-3*b)/m", "-u(2)*sin(1)|-3*sin(1)", "k^2*u|2*k^2"})
    void aLinearFcnIsImported(String expression, String expected) {
        assertTransfer(
                expected,
                open(Mdl.ports()
                        .block("Gain", "V", "Gain=[2 3]")
                        .block("Fcn", "B", "Expr=" + expression)
                        .chain("u", "V", "B", "y")));
    }

    @ParameterizedTest
    @CsvSource({"u*u", "u+1", "1/u", "sqrt(u^2)", "u>0", "2", "u(n)"})
    void anyOtherFcnIsMarked(String expression) {
        OpenedModel model = open(Mdl.through("Fcn", "Expr=" + expression));
        assertEquals(expression, onlyBlock(model).foreignType());
        assertWarns("B: kept as a marked symbol", model);
    }

    @Test
    void aBiasAddsAnInput() {
        OpenedModel model = open(Mdl.through("Bias", "Bias=3"));
        assertTransfer("1", model, "u", "y");
        assertTransfer("1", model, "B", "y");
    }

    @Test
    void aMemoryIsOneSampleWithAWarning() {
        OpenedModel model = open(Mdl.through("Memory"));
        assertTransfer("1/z", model);
        assertWarns("B: it delays by one step of the solver", model);
    }

    private static final String PID = "Reference¦SourceBlock=slpidlib/PID Controller¦P=2¦I=3¦D=4¦N=10¦Controller=";

    private OpenedModel through(String block) {
        String[] words = block.split("¦");
        return open(Mdl.through(words[0], Arrays.copyOfRange(words, 1, words.length)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            quoteCharacter = '"',
            value = {
                "Gain -> 1",
                "TransferFcn -> 1/(s^2+2s+1)",
                "ZeroPole -> (s-1)/(s*(s-1))",
                "StateSpace -> 1/(s-1)+1",
                "Integrator -> 1/s",
                "Derivative -> s",
                "TransportDelay¦DelayTime=tau/2 -> exp(-tau*s/2)",
                "UnaryMinus -> -1",
                "SecondOrderIntegrator -> 1/s^2",
                "TransferFcn¦Numerator=1¦Denominator=[1/(53*53) 2*0.07/53 1 0] -> 1/(s^3/2809+0.14s^2/53+s)",
                "ZeroPole¦Zeros=[]¦Poles=[0 -25]¦Gain=[19.3137 ] -> 19.3137/(s*(s+25))",
                "ZeroPole¦Zeros=[0 - 25]¦Poles=[-1+2i, -1-2i] -> (s+25)/(s^2+2s+5)",
                "ZeroPole¦Zeros=[]¦Poles=[-a+b*j -a-b*j] -> 1/((s+a)^2+b^2)",
                "StateSpace¦A=[0 1; -k/m -b/m]¦B=[0 1/m]'¦C=[1, 0]¦D=0 -> 1/(m*s^2+b*s+k)",
                "TransferFcn¦Numerator=conv([1 1],[1 2])¦Denominator=poly([-1 -3]) -> (s+2)/(s+3)",
                "Gain¦Gain=.0015 + 372e-6 -> 0.001872",
                "Gain¦Gain=-2^2*2^-1 -> -2",
                "Gain¦Gain=2^3^2 -> 64",
                "Gain¦Gain=1./4. -> 1/4",
                "Gain¦Gain=1/P.hT -> 1/P_hT",
                "Gain¦Gain=K(2) -> K_2",
                "Gain¦Gain=s*z -> s_var*z_var",
                "Gain¦Gain=e^x -> (e)^x",
                "Gain¦Gain=2*pi % rad -> 2*pi",
                "TransferFcn¦Numerator=C.Numerator{1}¦Denominator=C.Denominator{1} -> C",
                "Reference¦SourceBlock=cstblocks/LTI System¦sys=tf([1 2],[1 3]) -> (s+2)/(s+3)",
                "Reference¦SourceBlock=simulink/Math\\nOperations/Slider\\nGain¦gain=0.5 -> 1/2",
                "Reference¦SourceBlock=simulink_need_slupdate/PID Controller¦P=2¦I=3¦D=4 -> 2+3/s+4s",
                PID + "PID -> 2+3/s+40s/(s+10)",
                PID + "PI -> 2+3/s",
                PID + "PD -> 2+40s/(s+10)",
                PID + "I -> 3/s",
                PID + "PID¦Form=Ideal -> 2*(1+3/s+40s/(s+10))",
                PID + "PID¦UseFilter=off -> 2+3/s+4s",
            })
    void continuousBlock(String block, String transfer) {
        OpenedModel model = through(block);
        assertTransfer(transfer, model);
        assertFalse(model.document().isDiscrete());
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            value = {
                "UnitDelay -> 1/z",
                "Delay -> 1/z^2",
                "Delay¦DelayLength=5 -> 1/z^5",
                "ZeroOrderHold -> 1",
                "DiscreteTransferFcn -> 1/(z+0.5)",
                "DiscreteFilter -> 1/(1+0.5/z)",
                "DiscreteFilter¦Numerator=[1 2 3]¦Denominator=[1 4] -> (1+2/z+3/z^2)/(1+4/z)",
                "DiscreteFir -> 0.5+0.5/z",
                "DiscreteZeroPole¦Zeros=[]¦Poles=0.5 -> 1/(z-0.5)",
                "DiscreteStateSpace¦A=0.5¦D=0 -> 1/(z-0.5)",
                "DiscreteIntegrator -> 0.1/(z-1)",
                "DiscreteIntegrator¦IntegratorMethod=Integration: Trapezoidal¦gainval=2 -> 0.1*(z+1)/(z-1)",
                "DiscreteIntegrator¦IntegratorMethod=Accumulation: Backward Euler -> z/(z-1)",
                PID + "PID¦TimeDomain=Discrete-time -> 2+0.3/(z-1)+40/(1+1/(z-1))",
                PID
                        + "PID¦TimeDomain=Discrete-time¦UseFilter=off¦IntegratorMethod=Backward Euler -> 2+0.3z/(z-1)+40*(z-1)/z",
                PID + "PI¦TimeDomain=Discrete-time¦UseKiTs=on -> 2+3/(z-1)",
            })
    void discreteBlock(String block, String transfer) {
        OpenedModel model = through(block + "¦SampleTime=0.1");
        assertTransfer(transfer, model);
        assertEquals("0.1", model.document().sampleTime());
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            value = {
                "Saturate -> saturation(0.5)",
                "Saturate¦LowerLimit=0¦UpperLimit=U -> saturation(0, U)",
                "DeadZone -> deadzone(0.5)",
                "Relay¦OffOutputValue=-1 -> relay(1)",
                "Relay¦OnSwitchValue=h¦OffSwitchValue=-h¦OnOutputValue=2¦OffOutputValue=-2 -> relay(2, 0, h)",
                "Signum -> relay(1)",
                "Backlash¦BacklashWidth=0.2 -> backlash(0.2)",
                "Reference¦SourceBlock=simulink/Discontinuities/Coulomb &\\nViscous Friction¦offset=2¦gain=3 -> friction(2, 3)",
            })
    void nonlinearBlockBecomesOurElement(String block, String call) {
        OpenedModel model = through(block);
        assertEquals(call, onlyBlock(model).expression());
        assertWarns("B: nonlinear", model);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Abs",
                "Relay",
                "Saturate¦UpperLimit=inf",
                "Gain¦Gain=system('ls')",
                "Gain¦Gain=2i",
                "Gain¦Gain=[1 2",
                "Delay¦DelayLengthSource=Input port",
                "StateSpace¦A=A¦B=B¦C=C¦D=D",
                "Reference¦SourceBlock=mylib/PID Controller",
                "ZeroPole¦Poles=[-1+2i]"
            })
    void anyOtherBlockStaysAsAMarkedSymbol(String block) {
        OpenedModel model = through(block);
        assertTrue(onlyBlock(model).isForeign());
        assertWarns("B: kept as a marked symbol", model);
        assertTrue(model.summary().contains("Marked symbols: B"), model.summary());
    }

    @Test
    void limitedIntegratorIsMarkedAndKeepsItsLinearPart() {
        OpenedModel model = through("Integrator¦LimitOutput=on");
        assertTrue(onlyBlock(model).isForeign());
        assertTransfer("1/s", model);
        assertWarns("without its limits", model);
    }

    @ParameterizedTest
    @CsvSource({"|+-,-1", "++|,1", "+|+,1", "2,1", "-+|,1", "|--,-1"})
    void barsInASumAreOnlyGaps(String signs, String second) {
        OpenedModel model =
                open(Mdl.through("Sum", "Inputs=" + signs).block("Step", "d").chain("d", "B:2"));
        assertTransfer(second, model, "d", "y");
        assertTransfer(signs.replace("|", "").startsWith("-") ? "-1" : "1", model, "u", "y");
    }

    @Test
    void twoDegreePidWeightsTheSetPoint() {
        OpenedModel model = open(Mdl.through(
                        "Reference",
                        "SourceBlock=slpidlib/PID Controller (2DOF)",
                        "P=2",
                        "I=3",
                        "D=4",
                        "N=10",
                        "b=0.5",
                        "c=0")
                .block("Step", "m")
                .chain("m", "B:2"));
        assertTransfer("1+3/s", model, "u", "y");
        assertTransfer("-(2+3/s+40s/(s+10))", model, "m", "y");
    }

    @Test
    void productWithAConstantIsAGain() {
        OpenedModel model = open(Mdl.ports()
                .block("Constant", "c", "Value=m")
                .block("Product", "B", "Inputs=/*")
                .chain("c", "B")
                .chain("u", "B:2", "y"));
        assertTransfer("1/m", model);
        assertEquals(1, model.document().diagram().elements(Input.class).size());
        assertWarns("became the gain 1/m", model);
    }

    @Test
    void sampleTimeIsInheritedAndASecondOneIsMarked() {
        OpenedModel model = open(Mdl.ports()
                .block("ZeroOrderHold", "H", "SampleTime=0.5")
                .block("UnitDelay", "D", "SampleTime=[1/2 0]")
                .block("DiscreteIntegrator", "I", "SampleTime=-1")
                .block("UnitDelay", "Slow", "SampleTime=2")
                .chain("u", "H", "D", "I", "Slow", "y"));
        assertTransfer("0.5*Slow/(z*(z-1))", model);
        assertEquals("T_s", through("Delay").document().sampleTime());
    }

    @Test
    void anUnreadableSampleTimeIsNotPassedOver() {
        OpenedModel model =
                open(Mdl.ports().block("UnitDelay", "D", "SampleTime=Ts(2").chain("u", "D", "y"));
        assertWarns("its sample time \"Ts(2\" cannot be read", model);
    }
}
