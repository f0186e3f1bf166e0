package org.loopwright.io.foreign.simulink;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.system.Hold;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.script.Systems;
import org.loopwright.io.foreign.script.ValueMatrix;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.Behaviours;
import org.loopwright.io.foreign.sheet.Timing;

/**
 * The Simulink blocks that Loopwright knows, by block type or by their name in a standard library. The fallbacks are
 * Simulink's built-in defaults, which newer files do not list.
 */
final class SimulinkTypes {
    private static final Pattern STANDARD_LIBRARY =
            Pattern.compile("(simulink\\w*|slpidlib|pid_lib|cstblocks|hdlsllib|built-in)/");
    private static final Map<String, Function<BlockParameters, Behaviour>> TYPES = new HashMap<>();

    static {
        sourcesAndSinks();
        routing();
        algebraic();
        continuous();
        discrete();
        nonlinear();
    }

    private SimulinkTypes() {}

    static Optional<Function<BlockParameters, Behaviour>> find(String type) {
        return Optional.ofNullable(TYPES.get(type));
    }

    static boolean isStandardLibrary(String path) {
        return STANDARD_LIBRARY.matcher(path).lookingAt();
    }

    private static void add(String types, Function<BlockParameters, Behaviour> reading) {
        Stream.of(types.split(", ")).forEach(type -> TYPES.put(type, reading));
    }

    private static void sourcesAndSinks() {
        add(
                "Inport",
                b -> new Behaviour.Inlet(
                        port(b),
                        FileNode.whole(
                                Optional.of(b.text("PortDimensions", b.text("PortWidth", ""))
                                        .replaceAll("[\\[\\]]", "")),
                                0)));
        add("Outport", b -> new Behaviour.Outlet(port(b)));
        add("Step", b -> source(b, b.width("After")));
        add("Sin, SignalGenerator, DiscretePulseGenerator, Pulse Generator", b -> source(b, b.width("Amplitude")));
        add("Constant", b -> new Behaviour.Source(b.width("Value"), constant(b)));
        add(
                "Clock, DigitalClock, Ground, RandomNumber, UniformRandomNumber, FromWorkspace, FromFile, FromSpreadsheet, Ramp, Chirp Signal, "
                        + "Band-Limited White Noise, Repeating Sequence, Repeating Sequence Stair, Repeating Sequence Interpolated, Signal Editor, "
                        + "Signal Builder, Waveform Generator, Counter Free-Running, Counter Limited",
                b -> source(b, 0));
        add("Scope, Display, ToWorkspace, ToFile, XY Graph, Record", b -> new Behaviour.Sink());
        add("Terminator", b -> new Behaviour.Terminator());
        add("Model Info, DocBlock", b -> new Behaviour.Omitted("documents"));
    }

    private static void routing() {
        add("Mux, BusCreator", b -> RoutingBlocks.joining(b, "Inputs", "4"));
        add("BusSelector", RoutingBlocks::busSelector);
        add(
                "Concatenate",
                b -> b.differs("Mode", "Vector")
                        ? b.part().marked("it makes a matrix signal")
                        : RoutingBlocks.joining(b, "NumInputs", "2"));
        add("Demux", b -> new Behaviour.Demux(Behaviours.sizes(b.wholes("Outputs", "4"))));
        add("Selector", RoutingBlocks::selector);
        add("Goto", RoutingBlocks::sender);
        add("From", b -> new Behaviour.From(b.text("GotoTag", "A")));
        add("GotoTagVisibility", b -> new Behaviour.TagScope(b.text("GotoTag", "A")));
        add(
                "SignalConversion, SignalSpecification, Reshape, BusToVector, InitialCondition",
                b -> new Behaviour.Pass(0));
        add(
                "DataTypeConversion",
                b -> b.text("OutDataTypeStr", b.text("OutDataTypeMode", "double"))
                                .matches("double|single|Inherit.*")
                        ? new Behaviour.Pass(0)
                        : b.part().marked("it rounds its signal"));
        add("ManualSwitch, Manual Switch", RoutingBlocks::manualSwitch);
    }

    private static void algebraic() {
        add("Gain", b -> LinearBlocks.gain(b, "Gain"));
        add("Matrix Gain", b -> LinearBlocks.matrixGain(b, "K", false));
        add("Slider Gain", b -> new Behaviour.Gain(b.scalar("gain", "1")));
        add("UnaryMinus, Unary Minus", b -> new Behaviour.Gain(Expressions.number(-1)));
        add("Degrees to Radians", b -> new Behaviour.Gain(Expression.parse("pi/180")));
        add("Radians to Degrees", b -> new Behaviour.Gain(Expression.parse("180/pi")));
        add("Fcn", FcnBlock::of);
        add("Bias", b -> Behaviours.offset(b.part().title(), b.width("Bias")));
        add("Sum", b -> new Behaviour.Sum(signs(b, "++", '+', '-')));
        add(
                "Product",
                b -> b.text("Multiplication", "").startsWith("Matrix")
                        ? b.part().marked("it multiplies matrices")
                        : new Behaviour.Product(signs(b, "2", '*', '/')));
    }

    private static void continuous() {
        add("Integrator", b -> b.continuous(b.linear(LinearBlocks.integrators(b, Behaviours.INTEGRATOR))));
        add("SecondOrderIntegrator", LinearBlocks::secondOrderIntegrator);
        add("Derivative", b -> b.continuous(new Behaviour.Gain(Behaviours.S)));
        add("TransportDelay", b -> b.continuous(Behaviours.each(b.grid("DelayTime", "1"), Behaviours::delay)));
        add("TransferFcn", b -> b.continuous(LinearBlocks.ratio(b, "Numerator", "Denominator", "[1 2 1]", "s")));
        add(
                "Transfer Fcn (with initial outputs), Transfer Fcn (with initial states)",
                b -> b.continuous(LinearBlocks.ratio(b, "N", "D", "[1 1]", "s")));
        add("ZeroPole", b -> b.continuous(LinearBlocks.zeroPole(b, "s")));
        add("StateSpace, State-Space (with initial outputs)", b -> b.continuous(LinearBlocks.stateSpace(b)));
        add("LTI System", LinearBlocks::ltiSystem);
        add(
                "PID Controller, Discrete PID Controller, PID Controller (with Approximate Derivative)",
                b -> new PidBlock(b).oneDegree());
        add("PID Controller (2DOF), Discrete PID Controller (2DOF)", b -> new PidBlock(b).twoDegrees());
    }

    private static void discrete() {
        add("UnitDelay", b -> b.sampled("1", new Behaviour.Gain(Behaviours.shift(Expressions.ONE))));
        add("Delay", b -> b.sampled("-1", b.linear(Behaviours.each(b.grid("DelayLength", "2"), Behaviours::shift))));
        add(
                "Integer Delay",
                b -> b.sampled("samptime", "-1", Behaviours.each(b.grid("NumDelays", "4"), Behaviours::shift)));
        add("Memory", b -> {
            b.part().warn("it delays by one step of the solver, which is taken to be one sample.");
            return b.sampled("-1", new Behaviour.Gain(Behaviours.shift(Expressions.ONE)));
        });
        add("ZeroOrderHold", b -> b.sampled("1", new Behaviour.Gain(Expressions.ONE)));
        add(
                "First-Order Hold",
                b -> b.part()
                        .timed(
                                b.sampledTiming("Ts", "1").as(Timing.Kind.EXTRAPOLATED),
                                new Behaviour.Gain(Expressions.call(Hold.FIRST_ORDER.function()))));
        add("RateTransition", b -> b.sampled("OutPortSampleTime", "-1", new Behaviour.Gain(Expressions.ONE)));
        add(
                "DiscreteTransferFcn",
                b -> b.sampled("-1", LinearBlocks.ratio(b, "Numerator", "Denominator", "[1 0.5]", "z")));
        add(
                "DiscreteFilter",
                b -> b.sampled(
                        "-1", LinearBlocks.filter(b, b.grid("Numerator", "[1]"), b.grid("Denominator", "[1 0.5]"))));
        add(
                "DiscreteFir",
                b -> b.sampled(
                        "-1",
                        b.text("FilterStructure", "").startsWith("Lattice")
                                ? b.part().marked("it is a lattice filter")
                                : LinearBlocks.filter(
                                        b,
                                        b.grid("Coefficients", b.text("NumCoeffs", "[0.5 0.5]")),
                                        ValueMatrix.of(Expressions.ONE))));
        add("DiscreteZeroPole", b -> b.sampled("1", LinearBlocks.zeroPole(b, "z")));
        add("DiscreteStateSpace", b -> b.sampled("1", LinearBlocks.stateSpace(b)));
        add(
                "DiscreteIntegrator",
                b -> b.sampled(
                        "1",
                        b.linear(LinearBlocks.integrators(
                                b,
                                Expressions.multiply(
                                        b.scalar("gainval", "1"),
                                        PidBlock.summation(b.text("IntegratorMethod", "Forward Euler")))))));
        add("Difference", b -> inZ(b, "(z-1)/z", Map.of()));
        add(
                "Discrete Derivative",
                b -> inZ(b, "K*(z-1)/(T*z)", Map.of("K", b.scalar("gainval", "1"), "T", Behaviours.PERIOD)));
        add("Transfer Fcn First Order", b -> inZ(b, "(1-p)*z/(z-p)", Map.of("p", b.scalar("PoleZ", "0.95"))));
        add("Transfer Fcn Real Zero", b -> inZ(b, "(z-q)/z", Map.of("q", b.scalar("ZeroZ", "0.75"))));
        add(
                "Transfer Fcn Lead or Lag",
                b -> inZ(b, "(z-q)/(z-p)", Map.of("q", b.scalar("ZeroZ", "0.75"), "p", b.scalar("PoleZ", "0.95"))));
    }

    private static void nonlinear() {
        add("Saturate", b -> b.nonlinear().saturation(b.grid("LowerLimit", "-0.5"), b.grid("UpperLimit", "0.5")));
        add("DeadZone", b -> b.nonlinear().deadZone(b.grid("LowerValue", "-0.5"), b.grid("UpperValue", "0.5")));
        add(
                "Relay",
                b -> b.nonlinear()
                        .relay(
                                b.scalar("OnSwitchValue", "eps"),
                                b.scalar("OffSwitchValue", "eps"),
                                b.scalar("OnOutputValue", "1"),
                                b.scalar("OffOutputValue", "0")));
        add("Quantizer", b -> b.nonlinear().quantiser(b.grid("QuantizationInterval", "0.5")));
        add("Signum", b -> b.nonlinear().sign());
        add("Backlash", b -> b.nonlinear().backlash(b.grid("BacklashWidth", "1")));
        add(
                "Coulomb & Viscous Friction",
                b -> b.nonlinear().friction(b.grid("offset", "[1 3 2 0]"), b.grid("gain", "1")));
    }

    private static int port(BlockParameters b) {
        FileNode block = b.block();
        int listed = block.child("ListType", "InterfaceData")
                .map(data -> data.whole("PortNumber", 1))
                .orElse(1);
        return Math.max(1, block.whole("Port", listed)) - 1;
    }

    /** Sampled blocks that inherit their sample time may get it from here. */
    private static Behaviour source(BlockParameters b, int width) {
        return b.part()
                .timed(
                        new Timing(
                                Timing.Kind.STATIC,
                                BlockParameters.period(b.block().get("SampleTime"), b.workspace())),
                        new Behaviour.Source(width));
    }

    private static Optional<Expression> constant(BlockParameters b) {
        return InputException.unlessBadInput(() -> b.scalar("Value", "1")).filter(Systems::isCoefficient);
    }

    /** A bar is only a gap on the icon, and a number is that many plain inputs. */
    private static List<Boolean> signs(BlockParameters b, String fallback, char plain, char inverse) {
        String signs = b.text("Inputs", fallback).replaceAll("[|\\s'\"]", "");
        if (!signs.isEmpty() && signs.chars().allMatch(c -> c == plain || c == inverse)) {
            b.part().withPorts(signs.length(), 1);
            return signs.chars().mapToObj(c -> c == inverse).toList();
        }
        int count = Math.max(1, b.workspace().variables().whole(b.scalar("Inputs", fallback)));
        b.part().withPorts(count, 1);
        return Collections.nCopies(count, false);
    }

    private static Behaviour inZ(BlockParameters b, String formula, Map<String, Expression> values) {
        return b.sampled("-1", new Behaviour.Gain(Expression.parse(formula).substitute(values)));
    }
}
