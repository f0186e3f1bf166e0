package org.loopwright.analysis.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.nonlinear.element.Nonlinearity;
import org.loopwright.analysis.nonlinear.motion.LureSystem;
import org.loopwright.analysis.nonlinear.motion.SampledPath;
import org.loopwright.analysis.nonlinear.motion.Samplers;
import org.loopwright.analysis.nonlinear.motion.Trajectory;
import org.loopwright.analysis.realisation.CanonicalForms;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.sampled.Sampler;
import org.loopwright.model.validation.Descriptions;

/**
 * An opened diagram as a system in numbers. The observed signals are the diagram's output and then its input. In s, that
 * input is the impulse response of its own transform, so it becomes part of the states and of where they start. In z it
 * is fed in sample by sample, since a late step would take a state for each sample.
 *
 * @param start what the impulse, or a sample of 1, adds to the state
 * @param samplers gives fresh ones for each run
 * @param slowest the longest time constant of the opened and of the linearised diagram, in seconds
 */
record LureRealisation(
        LureSystem plant, double[] start, Optional<TimeResponse> samples, Supplier<Samplers> samplers, double slowest) {
    /** Only the rough size of the linearised diagram's poles is needed. */
    private static final int PADE_ORDER = 2;

    /** With 0 for the transform of the input, the plant has only the states that the elements move. */
    static LureRealisation of(Study study, RationalFunction transform) {
        OpenedDiagram diagram = OpenedDiagram.of(study);
        List<OpenedDiagram.Site> sites = diagram.sites();
        TimeBase time = diagram.timeBase();
        Optional<TimeResponse> samples = time.sampleTime().map(period -> TimeResponse.of(transform, time));
        // A sample reaches the states one step late, so it is given one step early.
        RationalCore core =
                RationalCore.of(diagram, samples.isPresent() ? time.symbol().reciprocal() : transform);
        for (int row = 0; row < core.transfers().rows(); row++) {
            if (core.excessOfRow(row, time.variable()) > 0) {
                String signal = row < sites.size()
                        ? "The input of " + sites.get(row).label()
                        : row == sites.size() ? "The output" : "A signal";
                throw new InputException(
                        signal + " would hold an impulse. Give each derivative a filter, or choose a smoother input.");
            }
        }
        double[] rates = rates(study, core, time);
        double pace = Math.exp(Arrays.stream(rates).map(Math::log).average().orElseThrow());
        StateSpace system = samples.isPresent()
                ? CanonicalForms.minimal(core.transfers(), time.variable())
                : inItsOwnTime(core, pace);
        double[] delays = core.delays().stream()
                .mapToDouble(RationalFunction::doubleValue)
                .toArray();
        double weight = samples.map(TimeResponse::typicalSize).orElse(pace);
        LureSystem plant = withDelays(system, elements(sites, core, time, pace, weight), delays, time, pace);
        double[][] b = system.b().toDoubles();
        IntFunction<double[]> jump = column ->
                Arrays.copyOf(Arrays.stream(b).mapToDouble(row -> row[column]).toArray(), plant.states());
        List<SampledPath> paths = IntStream.range(0, core.samplers())
                .mapToObj(i -> path(diagram.samplers().get(i), jump.apply(sites.size() + 1 + i)))
                .toList();
        return new LureRealisation(
                plant,
                jump.apply(sites.size()),
                samples,
                () -> new Samplers(study.period(), paths),
                1 / Arrays.stream(rates).min().orElseThrow());
    }

    /** Follows the response to the input; see {@link Trajectory#continuous}. */
    Trajectory follow(double end, double[] asked, int mostSwitches, IntToDoubleFunction bound) {
        return samples.map(input -> Trajectory.sampled(plant, start, input::at, end, bound))
                .orElseGet(() -> Trajectory.continuous(plant, samplers.get(), start, end, asked, mostSwitches, bound));
    }

    private static SampledPath path(Sampler sampler, double[] jump) {
        RationalFunction weights = MissingValueException.check(sampler.digital(), "z")
                .multiply(sampler.hold().differences());
        if (weights.numeratorDegree("z") > weights.denominatorDegree("z")) {
            throw new InputException(
                    Descriptions.capitalised(sampler.edge().link().item())
                            + " is not causal: its numerator has a higher power of z than its denominator.");
        }
        return new SampledPath(
                Polynomial.of(weights.numerator(), "z"), Polynomial.of(weights.denominator(), "z"), jump);
    }

    /** Realised at its own pace, a plant has no coefficients that overflow, however fast or slow it is. */
    private static StateSpace inItsOwnTime(RationalCore core, double pace) {
        RationalFunction rate = RationalFunction.of(Rational.ONE.timesPowerOfTwo(Math.getExponent(pace)));
        RationalFunction stretched = RationalFunction.symbol("s").multiply(rate);
        StateSpace system =
                CanonicalForms.minimal(core.transfers().map(entry -> entry.substitute("s", stretched)), "s");
        return new StateSpace(system.a().multiply(rate), system.b().multiply(rate), system.c(), system.d());
    }

    /**
     * An ideal relay has no scale for its input, which may be in other units than its output. It gets the size that the
     * diagram's input gives that signal, or else the size that the elements give it.
     */
    private static List<Nonlinearity> elements(
            List<OpenedDiagram.Site> sites, RationalCore core, TimeBase time, double pace, double weight) {
        // The irrational factor keeps the point off the poles.
        double point = time.pole(pace * time.timeUnit() * Math.PI / 3, 0).getReal();
        double[] impulse = new double[sites.size() + 1];
        impulse[sites.size()] = weight;
        double[] outputs = sites.stream()
                .mapToDouble(site -> site.characteristic().scale())
                .toArray();
        return IntStream.range(0, sites.size())
                .mapToObj(k -> Nonlinearity.of(
                        sites.get(k).characteristic(),
                        () -> Stream.of(impulse, outputs)
                                .mapToDouble(sources -> core.inputSizes(time.variable(), point, sources)[k])
                                .filter(size -> size > 0)
                                .findFirst()
                                .orElse(outputs[k])))
                .toList();
    }

    /** Each delay brings two more states: its output, and the rate of that. */
    private static LureSystem withDelays(
            StateSpace system, List<Nonlinearity> elements, double[] delays, TimeBase time, double pace) {
        int count = elements.size();
        int own = system.states();
        int firstDelay = system.inputs() - delays.length;
        int extra = 2 * delays.length;
        ExactMatrix outputs =
                ExactMatrix.of(delays.length, extra, (row, column) -> RationalFunction.of(column == 2 * row ? 1 : 0));
        ExactMatrix chains = ExactMatrix.of(
                extra, extra, (row, column) -> RationalFunction.of(row % 2 == 0 && column == row + 1 ? 1 : 0));
        ExactMatrix b = system.b().above(ExactMatrix.zero(extra, system.inputs()));
        return new LureSystem(
                system.a()
                        .beside(b.block(0, firstDelay, own, delays.length).multiply(outputs))
                        .above(ExactMatrix.zero(extra, own).beside(chains))
                        .toDoubles(),
                b.block(0, 0, own + extra, count).toDoubles(),
                system.c()
                        .beside(system.d()
                                .block(0, firstDelay, system.outputs(), delays.length)
                                .multiply(outputs))
                        .toDoubles(),
                system.d().block(0, 0, system.outputs(), count).toDoubles(),
                elements,
                delays,
                time,
                pace);
    }

    /**
     * The rates in 1/s of the modes of the opened and of the linearised diagram, other than 0. Delays count as one more, the
     * inverse of their sum. A diagram with none has the unit of its time base.
     */
    private static double[] rates(Study study, RationalCore core, TimeBase time) {
        LinearSystem linear = Linearisation.of(study).study().withValues();
        // A simulation takes a delay inside a continuous loop, although the samples then have no characteristic
        // polynomial.
        Optional<RationalFunction> characteristic = core.samplers() == 0
                ? Optional.of(linear.characteristic())
                : InputException.unlessBadInput(linear::characteristic);
        DoubleStream poles = DoubleStream.concat(
                core.denominators().stream().flatMapToDouble(polynomial -> rates(polynomial, time)),
                characteristic.stream()
                        .flatMapToDouble(closed ->
                                rates(Pade.replaceDelays(closed, PADE_ORDER).numerator(), study.timeBase())));
        double delay = core.delays().stream()
                .mapToDouble(RationalFunction::doubleValue)
                .sum();
        double[] rates = DoubleStream.concat(poles, DoubleStream.of(1 / delay))
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .toArray();
        return rates.length > 0 ? rates : new double[] {1 / study.timeBase().timeUnit()};
    }

    private static DoubleStream rates(RationalFunction polynomial, TimeBase time) {
        return polynomial.isZero() || !Set.of(time.variable()).containsAll(polynomial.symbols())
                ? DoubleStream.empty()
                : Polynomial.of(polynomial, time.variable()).roots().stream()
                        .mapToDouble(root -> time.exponent(root.re(), root.im()).norm() / time.timeUnit());
    }
}
