package org.loopwright.analysis.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.Linearisation;
import org.loopwright.analysis.nonlinear.element.Nonlinearity;
import org.loopwright.analysis.nonlinear.motion.LureSystem;
import org.loopwright.analysis.realisation.CanonicalForms;

/**
 * An opened diagram as a plant in numbers. The input signal is the impulse response of its own transform, so it becomes
 * part of the states and of where they start. The observed signals are the diagram's output and then that input.
 *
 * @param rates the sizes of the plant's poles, zeros left out; in discrete time, those of their logarithms. Delays
 *     count as one more, the inverse of their sum
 */
record LureRealisation(LureSystem plant, double[] start, double[] rates) {
    /** With 0 for the transform of the input, the plant has only the states that the elements move. */
    static LureRealisation of(Study study, RationalFunction transform) {
        OpenedDiagram diagram = OpenedDiagram.of(study);
        List<OpenedDiagram.Site> sites = diagram.sites();
        // A sampled impulse reaches the states one step late, so it is given one step early.
        RationalFunction impulse = study.isDiscrete() ? transform.divide(RationalFunction.symbol("z")) : transform;
        RationalCore core = RationalCore.of(diagram, impulse);
        for (int row = 0; row < core.transfers().rows(); row++) {
            if (core.excessOfRow(row, study.variable()) > 0) {
                String signal = row < sites.size()
                        ? "The input of " + sites.get(row).label()
                        : row == sites.size() ? "The output" : "A signal";
                throw new InputException(
                        signal + " would hold an impulse. Give each derivative a filter, or choose a smoother input.");
            }
        }
        return of(
                study.isDiscrete() ? CanonicalForms.minimal(core.transfers(), "z") : inItsOwnTime(core),
                sites,
                core.delays().stream()
                        .mapToDouble(RationalFunction::doubleValue)
                        .toArray(),
                study.timeBase(),
                study.isDiscrete() ? 1 / study.period() : core.typicalRate().doubleValue());
    }

    /** Realised at its own pace, a plant has states of the size of its signals, however fast or slow it is. */
    private static StateSpace inItsOwnTime(RationalCore core) {
        RationalFunction rate = RationalFunction.of(core.typicalRate());
        RationalFunction stretched = RationalFunction.symbol("s").multiply(rate);
        StateSpace system =
                CanonicalForms.minimal(core.transfers().map(entry -> entry.substitute("s", stretched)), "s");
        return new StateSpace(system.a().multiply(rate), system.b().multiply(rate), system.c(), system.d());
    }

    /** Each delay brings two more states: its output, and the rate of that. */
    private static LureRealisation of(
            StateSpace system, List<OpenedDiagram.Site> sites, double[] delays, TimeBase time, double pace) {
        boolean discrete = time.sampleTime().isPresent();
        int count = sites.size();
        int own = system.states();
        int extra = 2 * delays.length;
        ExactMatrix outputs =
                ExactMatrix.of(delays.length, extra, (row, column) -> RationalFunction.of(column == 2 * row ? 1 : 0));
        ExactMatrix chains = ExactMatrix.of(
                extra, extra, (row, column) -> RationalFunction.of(row % 2 == 0 && column == row + 1 ? 1 : 0));
        ExactMatrix b = system.b().above(ExactMatrix.zero(extra, system.inputs()));
        LureSystem plant = new LureSystem(
                system.a()
                        .beside(b.block(0, count + 1, own, delays.length).multiply(outputs))
                        .above(ExactMatrix.zero(extra, own).beside(chains))
                        .toDoubles(),
                b.block(0, 0, own + extra, count).toDoubles(),
                system.c()
                        .beside(system.d()
                                .block(0, count + 1, system.outputs(), delays.length)
                                .multiply(outputs))
                        .toDoubles(),
                system.d().block(0, 0, system.outputs(), count).toDoubles(),
                sites.stream()
                        .map(site -> Nonlinearity.of(site.characteristic()))
                        .toList(),
                delays,
                time,
                pace);
        double[] rates = DoubleStream.concat(
                        Arrays.stream(rates(system.a().characteristicPolynomial("s"), "s", discrete)),
                        DoubleStream.of(1 / Arrays.stream(delays).sum()).filter(Double::isFinite))
                .toArray();
        return new LureRealisation(
                plant,
                Arrays.stream(b.toDoubles()).mapToDouble(row -> row[count]).toArray(),
                rates);
    }

    private static double[] rates(RationalFunction polynomial, String variable, boolean discrete) {
        List<Root> roots = Polynomial.of(polynomial, variable).roots();
        return roots.stream()
                .mapToDouble(root ->
                        discrete ? Math.hypot(Math.log(root.abs()), Math.atan2(root.im(), root.re())) : root.abs())
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .toArray();
    }

    /** The time constant of the slowest mode of the opened and of the linearised diagram; in discrete time, in samples. */
    double slowest(Study study) {
        RationalFunction closed = Pade.replaceDelays(
                        Linearisation.of(study).study().withValues().characteristic(), 2)
                .numerator();
        double[] more = Set.of(study.variable()).containsAll(closed.symbols())
                ? rates(closed, study.variable(), study.isDiscrete())
                : new double[0];
        return 1
                / DoubleStream.concat(Arrays.stream(rates), Arrays.stream(more))
                        .min()
                        .orElse(1);
    }
}
