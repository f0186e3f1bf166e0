package org.loopwright.io.foreign.xcos;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.script.Systems;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.Behaviours;
import org.loopwright.io.foreign.sheet.Timing;

/** The Xcos blocks that Loopwright knows, by the name of their interface function. */
final class XcosTypes {
    private static final Map<String, Function<XcosBlock, Behaviour>> TYPES = new HashMap<>();
    /** Blocks rarely have labels, but inputs and outputs need names. */
    private static final Map<String, String> NAMES = new HashMap<>();

    static {
        sourcesAndSinks();
        routing();
        linear();
        nonlinear();
    }

    private XcosTypes() {}

    static Optional<Function<XcosBlock, Behaviour>> find(String type) {
        return Optional.ofNullable(TYPES.get(type));
    }

    /** The name for a block that has no label; empty for most. */
    static String name(XcosBlock b) {
        String name = NAMES.getOrDefault(b.part().type(), "");
        return InputException.unlessBadInput(() -> switch (b.part().type()) {
                    case "IN_f", "OUT_f" -> name + b.text(0).strip();
                    case "SUPER_f", "DSUPER" -> "Subsystem";
                    case "TOWS_c" -> b.text(1);
                    case "FROMWSB" ->
                        InnerBlock.first(b, "FROMWS", inner -> true).texts().text(0);
                    default -> name;
                })
                .orElse(name);
    }

    /** The period, if the block is a clock. */
    static Optional<Expression> clockPeriod(XcosBlock b) {
        return switch (b.part().type()) {
            case "CLOCK_c", "CLOCK_f" ->
                Optional.of(InnerBlock.first(b, "EVTDLY", inner -> true).scalar(b.workspace()));
            case "SampleCLK" -> Optional.of(b.grid(0, 0).scalar());
            default -> Optional.empty();
        };
    }

    private static void add(String types, Function<XcosBlock, Behaviour> reading) {
        Stream.of(types.split(" ")).forEach(type -> TYPES.put(type, reading));
    }

    private static void add(String types, String name, Function<XcosBlock, Behaviour> reading) {
        add(types, reading);
        Stream.of(types.split(" ")).forEach(type -> NAMES.put(type, name));
    }

    private static void sourcesAndSinks() {
        Function<XcosBlock, Behaviour> source = b -> new Behaviour.Source(0);
        add("STEP_FUNCTION STEP", "Step", source);
        add("RAMP", "Ramp", source);
        add("GENSIN_f", "Sine", source);
        add("GENSQR_f GEN_SQR PULSE_SC", "Pulse", source);
        add("RAND_f RAND_m", "Noise", source);
        add("TIME_f", "Time", source);
        add(
                "CURV_f CURVE_c Sigbuilder SAWTOOTH_f FROMWSB FROMWS_c RFILE_f READC_f READAU_f TKSCALE Counter Modulo_Count Ground_g",
                "Source",
                source);
        add("CONST CONST_f CONST_m", "Constant", XcosTypes::constant);
        add(
                "CSCOPE CMSCOPE CFSCOPE CSCOPXY CSCOPXY3D CANIMXY CANIMXY3D SCALE_CSCOPE SCALE_CMSCOPE",
                "Scope",
                b -> new Behaviour.Sink());
        add("AFFICH_m AFFICH_f", "Display", b -> new Behaviour.Sink());
        add("TOWS_c WFILE_f WRITEC_f WRITEAU_f", "Sink", b -> new Behaviour.Sink());
        add("TRASH_f", "Trash", b -> new Behaviour.Terminator());
        add("IN_f", "In", b -> new Behaviour.Inlet(first(b, 0) - 1, 0));
        add("OUT_f", "Out", b -> new Behaviour.Outlet(first(b, 0) - 1));
        add("ENDBLK END_c CLINDUMMY_f CLKGotoTagVisibility", b -> new Behaviour.Omitted("clocks and events"));
    }

    private static void routing() {
        add("SPLIT_f", b -> new Behaviour.Fork());
        add("MUX MUX_f MATCATV NRMSOM_f", b -> new Behaviour.Mux());
        add("DEMUX DEMUX_f", b -> new Behaviour.Demux(Behaviours.sizes(b.wholes(0))));
        add("EXTRACTOR", b -> Behaviours.select(b.wholes(0), 1, 0));
        add("GOTO", b -> new Behaviour.Goto(b.text(0).strip(), Behaviour.Reach.values()[Math.min(3, first(b, 1)) - 1]));
        add("FROM", b -> new Behaviour.From(b.text(0).strip()));
        add("GotoTagVisibility", b -> new Behaviour.TagScope(b.text(0).strip()));
    }

    private static void linear() {
        add("GAINBLK GAINBLK_f GAIN_f", StoredValues::gain);
        add(
                "BIGSOM_f",
                b -> Behaviours.weightedSum(
                        XcosBlock.read("[" + b.text(0) + "]", b.workspace()).vector()));
        add(
                "SOM_f",
                b -> new Behaviour.Sum(
                        b.stored().stream().map(weight -> weight < 0).toList()));
        add("SUM_f", b -> new Behaviour.Sum(List.of(false, false, false)));
        add("SUMMATION", b -> new Behaviour.Sum(signs(b, b.texts().size() == 1 ? 0 : 1)));
        add("PRODUCT", b -> new Behaviour.Product(signs(b, 0)));
        add("PROD_f", b -> new Behaviour.Product(List.of(false, false)));
        add("CLR CLR_f", b -> b.in("s", StoredValues.ratio(b, "s")));
        add("DLR DLR_f", b -> b.in("z", StoredValues.ratio(b, "z")));
        add("CLSS CLSS_f", b -> b.in("s", StoredValues.stateSpace(b)));
        add("DLSS DLSS_f", b -> b.in("z", StoredValues.stateSpace(b)));
        add(
                "INTEGRAL INTEGRAL_f INTEGRAL_m",
                b -> b.in(
                        "s",
                        b.nonlinear()
                                .linearPart(
                                        new Behaviour.Gain(Behaviours.INTEGRATOR),
                                        Stream.of(b.isOn(2) ? "limits" : "", b.isOn(1) ? "reset" : "")
                                                .filter(extra -> !extra.isEmpty())
                                                .toList())));
        add("DERIV", b -> b.in("s", new Behaviour.Gain(Behaviours.S)));
        add(
                "PID",
                "PID",
                b -> b.in(
                        "s",
                        new Behaviour.Gain(Behaviours.terms(
                                List.of(pidGain(b, "SUMMATION"), pidGain(b, "INTEGRAL_m"), pidGain(b, "DERIV")),
                                List.of(Expressions.ONE, Behaviours.INTEGRATOR, Behaviours.S)))));
        add(
                "TIME_DELAY",
                b -> b.in("s", new Behaviour.Gain(Behaviours.delay(b.grid(0, 0).scalar()))));
        add("DOLLAR DOLLAR_f DOLLAR_m", b -> b.in("z", new Behaviour.Gain(Behaviours.shift(Expressions.ONE))));
        add(
                "REGISTER REGISTER_f",
                b -> b.in(
                        "z",
                        new Behaviour.Gain(Behaviours.shift(Expressions.number(
                                b.value("dState").numbers().isEmpty()
                                        ? length(b, b.text(0))
                                        : b.value("dState").numbers().size())))));
        add("DELAY_f", XcosTypes::clockedRegister);
        add("SAMPHOLD SAMPHOLD_m SAMPLEHOLD_f", b -> b.in("z", new Behaviour.Gain(Expressions.ONE)));
    }

    private static void nonlinear() {
        add("SATURATION", b -> b.nonlinear().saturation(b.grid(1, 1), b.grid(0, 0)));
        add("DEADBAND", b -> b.nonlinear().deadZone(b.grid(1, 1), b.grid(0, 0)));
        add("BACKLASH", b -> b.nonlinear().backlash(b.grid(1, 1)));
        add("SIGNUM", b -> b.nonlinear().sign());
        add(
                "HYSTHERESIS",
                b -> b.nonlinear()
                        .relay(
                                b.grid(0, 0).scalar(),
                                b.grid(1, 1).scalar(),
                                b.grid(2, 2).scalar(),
                                b.grid(3, 3).scalar()));
    }

    private static Behaviour constant(XcosBlock b) {
        return InputException.unlessBadInput(() -> b.stored().size() > 1
                        ? new Behaviour.Source(b.stored().size())
                        : new Behaviour.Source(
                                1, Optional.of(b.grid(0, 0).scalar()).filter(Systems::isCoefficient)))
                .orElse(new Behaviour.Source(0));
    }

    private static int first(XcosBlock b, int index) {
        return Math.max(1, b.wholes(index).stream().findFirst().orElse(1));
    }

    /** One number is that many plain inputs. */
    private static List<Boolean> signs(XcosBlock b, int index) {
        List<Integer> signs = b.wholes(index);
        return signs.size() > 1
                ? signs.stream().map(sign -> sign < 0).toList()
                : Collections.nCopies(b.part().withPorts(first(b, index), 1).inputs(), false);
    }

    private static int length(XcosBlock b, String vector) {
        return XcosBlock.read("[" + vector + "]", b.workspace()).entries().size();
    }

    private static Behaviour clockedRegister(XcosBlock b) {
        int length =
                length(b, InnerBlock.first(b, "REGISTER", inner -> true).texts().text(0));
        Expression period = InnerBlock.first(b, "EVTDLY", inner -> true).scalar(b.workspace());
        return b.part()
                .timed(
                        Timing.sampled(Optional.of(period)),
                        new Behaviour.Gain(Behaviours.shift(Expressions.number(length))));
    }

    /** The three gains are told apart by what they feed. */
    private static Expression pidGain(XcosBlock b, String fed) {
        return InnerBlock.first(b, "GAINBLK", gain -> gain.feeds().contains(fed))
                .scalar(b.workspace());
    }
}
