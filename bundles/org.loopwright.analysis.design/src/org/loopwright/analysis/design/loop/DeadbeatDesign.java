package org.loopwright.analysis.design.loop;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.block.CompiledBlock;
import org.loopwright.analysis.comparison.BeforeAndAfter;
import org.loopwright.analysis.comparison.Digits;
import org.loopwright.analysis.comparison.LoopPerformance;
import org.loopwright.analysis.design.common.DesignOptions;
import org.loopwright.analysis.discretisation.Equivalent;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.sampled.Sampler;
import org.loopwright.analysis.signal.Excitation;
import org.loopwright.analysis.system.CompiledSystem;

/** The deadbeat controller for a step or a ramp, which ends the error in the fewest samples. */
public final class DeadbeatDesign {
    /** A share of the reference below which what is left between samples comes from rounding the controller. */
    private static final double NO_RIPPLE = 1e-4;
    /** Ripple is looked for at this many points in each of as many periods. */
    private static final int RIPPLE_POINTS = 16;

    private final SeriesPlant plant;
    private final boolean ramp;
    private final boolean rippleFree;
    private final Result.Builder result;

    private DeadbeatDesign(Study study, Arguments arguments, Result.Builder result) {
        plant = new SeriesPlant(study);
        ramp = arguments.text(DesignOptions.INPUT).isPresent()
                && arguments.choice(DesignOptions.INPUT).equals("ramp");
        rippleFree = arguments.flag(DesignOptions.RIPPLE_FREE);
        this.result = result;
    }

    /** Adds the design to a result. */
    public static void run(Study study, Arguments arguments, Result.Builder result) {
        if (study.sampleTime().isEmpty()) {
            throw new InputException("Only a sampled loop can settle in a finite time. Give the diagram a sample time"
                    + " (--sample T), and put a zoh() before the plant.");
        }
        new DeadbeatDesign(study, arguments, result).design();
    }

    private void design() {
        RationalFunction loop = plant.loop().gain().approximateConstants();
        if (ramp && rippleFree && !plantIntegrates(loop)) {
            throw new InputException("A ramp can be followed without ripple only by a plant that integrates:"
                    + " the hold gives it steps, and not a ramp.");
        }
        DeadbeatController controller = DeadbeatController.of(
                loop, ramp ? 2 : 1, Polynomial.of((rippleFree ? controllers() : loop).numerator(), "z"));
        Equivalent written = Equivalent.of(controller.function());
        Expression full = written.spelling().apply(Digits.FULL);
        Expression drawn = Stream.of(written.drawn(), full)
                .filter(each -> plant.with(each).isStable())
                .findFirst()
                .orElseThrow(() -> new InputException("With the deadbeat controller, rounded to " + Digits.FULL
                        + " digits, the diagram is not stable. Choose a longer sample time."));
        Study designed = plant.site().with(drawn);
        int samples = controller.closed().degree();
        OptionalDouble ripple = hasUnityFeedback() ? ripple(designed, samples) : OptionalDouble.empty();
        if (rippleFree && ripple.orElse(0) > NO_RIPPLE) {
            throw new InputException("Even with the plant's zeros kept, the output moves between the samples, by "
                    + share(ripple.orElseThrow()) + ". The plant needs a zero-order hold before it.");
        }
        result.add(new Verdict(
                Verdict.Tone.GOOD,
                "Settles in " + samples + (samples == 1 ? " sample" : " samples"),
                "After a " + (ramp ? "ramp" : "step") + ", the error is 0 at every sample from "
                        + Numbers.format(samples * plant.study().period(), "s") + " on"
                        + (rippleFree && ripple.isPresent() ? ", and between them too." : ".")));
        plant.offer("Insert Deadbeat Controller", drawn, full, result);
        qualify(controller, ripple);
        explain(controller);
        BeforeAndAfter.add(plant.before(), LoopPerformance.of(designed), plant.study(), result);
    }

    private void qualify(DeadbeatController controller, OptionalDouble ripple) {
        result.json("samples", controller.closed().degree())
                .json("input", ramp ? "ramp" : "step")
                .json("ripple", ripple.orElse(Double.NaN));
        if (ripple.orElse(0) > NO_RIPPLE) {
            result.warning("Between the samples the output still strays by about " + share(ripple.orElseThrow())
                    + ". A ripple-free design (--ripple-free) ends that.");
        }
        if (!hasUnityFeedback()) {
            result.caveat(
                    Certainty.NUMERIC,
                    "What settles is the error at the comparator. From "
                            + plant.study().from() + " to " + plant.study().to()
                            + " the diagram is not L/(1 + L), so that output can take longer.");
        }
        if (Polynomial.of(controller.function().denominator(), "z")
                        .countRoots(Boundary.UNIT_CIRCLE)
                        .beyond()
                > 0) {
            result.warning("The controller is unstable on its own, so it runs away if the loop opens or saturates.");
        }
    }

    private void explain(DeadbeatController controller) {
        plant.describe(result);
        RationalFunction closed = DeadbeatController.inZ(controller.closed());
        result.remark("1. The closed loop M must be a polynomial in 1/z. It keeps the delay of L, and "
                        + (rippleFree
                                ? "all the zeros of the plant, so that the control signal settles too."
                                : "its zeros on or outside the unit circle."))
                .remark("2. 1 − M must have the factor " + (ramp ? "(1 − 1/z)²" : "1 − 1/z")
                        + " of the reference, and the poles of L on or outside the unit circle.")
                .formula(
                        "3. The shortest such M is",
                        Text.math("M", "M")
                                .equalTo(Text.of(Equivalent.of(closed).readable())))
                .remark("4. The controller is M/(L (1 − M)).")
                .json("closedLoop", closed);
    }

    private String share(double ripple) {
        return Numbers.format(100 * ripple, 2) + " % of " + (ramp ? "the ramp's rise in one sample" : "the step");
    }

    /** Returns the product of the blocks in z before a continuous plant. Cancelling their zeros causes no ripple. */
    private RationalFunction controllers() {
        return RationalFunction.product(plant.study().numeric().sampledData().stream()
                        .flatMap(sampled -> sampled.hybrid().samplers().stream())
                        .map(Sampler::digital)
                        .toList())
                .approximateConstants();
    }

    /** With samplers, only an integrator behind the hold counts. */
    private boolean plantIntegrates(RationalFunction loop) {
        LinearSystem system = plant.study().numeric();
        RationalFunction poles = system.sampledData()
                .map(sampled -> sampled.modes(system.diagram().blocks().stream()
                        .filter(CompiledBlock::isContinuous)
                        .toList()))
                .orElse(loop.denominator());
        return DeadbeatController.integrators(Polynomial.of(poles, "z")) > 0;
    }

    private boolean hasUnityFeedback() {
        RationalFunction loop = plant.loop().gain();
        return plant.study()
                .numeric()
                .transferOfHeldInput()
                .subtract(loop.divide(loop.add(RationalFunction.ONE)))
                .isZero();
    }

    /** Returns the largest error found between the samples once those have settled; empty if the plant is in z. */
    private OptionalDouble ripple(Study designed, int samples) {
        if (designed.numeric().sampledData().isEmpty()) {
            return OptionalDouble.empty();
        }
        double period = designed.period();
        TimeResponse output = CompiledSystem.of(designed)
                .responseTo(ramp ? Excitation.RAMP : Excitation.STEP)
                .response();
        return IntStream.range(0, RIPPLE_POINTS * RIPPLE_POINTS)
                .mapToDouble(point -> (samples + (point + 0.5) / RIPPLE_POINTS) * period)
                .map(time -> Math.abs(ramp ? (output.at(time) - time) / period : output.at(time) - 1))
                .max();
    }
}
