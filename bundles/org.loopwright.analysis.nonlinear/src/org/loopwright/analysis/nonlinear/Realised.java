package org.loopwright.analysis.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Pade;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.Linearisation;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.nonlinear.element.Nonlinearity;
import org.loopwright.analysis.nonlinear.motion.Plant;
import org.loopwright.analysis.statespace.CanonicalForms;
import org.loopwright.reduction.graph.Signal;

/**
 * An opened diagram as a plant in numbers. The input signal is the impulse response of its own transform, so it becomes
 * part of the states and of where they start. The observed signals are the diagram's output and then that input.
 *
 * @param rates the sizes of the plant's poles, zeros left out; in discrete time, those of their logarithms
 */
record Realised(Plant plant, double[] start, double[] rates, List<String> warnings) {
    private static final int PADE_ORDER = 8;

    /** With 0 for the transform of the input, the plant has only the states that the elements move. */
    static Realised of(Study study, RationalFunction transform) {
        OpenedDiagram diagram = OpenedDiagram.of(study);
        List<OpenedDiagram.Site> sites = diagram.sites();
        // A sampled impulse reaches the states one step late, so it is given one step early.
        RationalFunction impulse = study.isDiscrete() ? transform.divide(RationalFunction.symbol("z")) : transform;
        List<Signal> seen = Stream.concat(sites.stream().map(OpenedDiagram.Site::input), Stream.of(diagram.output()))
                .toList();
        ExactMatrix exact = ExactMatrix.of(seen.size() + 1, sites.size() + 1, (row, column) -> {
            if (column == sites.size()) {
                return row == seen.size() || impulse.isZero()
                        ? impulse
                        : diagram.transfer(diagram.input(), seen.get(row)).multiply(impulse);
            }
            return row == seen.size() ? RationalFunction.ZERO : diagram.transfer(sites.get(column), seen.get(row));
        });
        List<String> warnings = new ArrayList<>(diagram.warnings());
        if (IntStream.range(0, exact.rows())
                .anyMatch(row -> exact.row(row).stream().anyMatch(RationalFunction::hasDelay))) {
            warnings.add("Each delay is replaced by its Padé approximant of order " + PADE_ORDER
                    + ", which rounds corners and can add brief switches.");
        }
        String variable = study.variable();
        ExactMatrix rational =
                exact.map(entry -> Pade.replaceDelays(entry, PADE_ORDER).approximateConstants());
        for (int row = 0; row < seen.size(); row++) {
            for (int column = 0; column <= sites.size(); column++) {
                RationalFunction entry = rational.get(row, column);
                if (!entry.isZero()
                        && entry.numeratorDegree(variable) + (column == sites.size() ? 1 : 0)
                                > entry.denominatorDegree(variable)) {
                    throw new InputException((row < sites.size()
                                    ? "The input of " + sites.get(row).label()
                                    : "The output")
                            + " would hold an impulse. Give each derivative a filter, or choose a smoother input.");
                }
            }
        }
        return of(CanonicalForms.minimal(rational, variable), sites, study.isDiscrete(), warnings);
    }

    private static Realised of(
            StateSpace system, List<OpenedDiagram.Site> sites, boolean discrete, List<String> warnings) {
        int count = sites.size();
        Plant plant = new Plant(
                system.a().toDoubles(),
                system.b().block(0, 0, system.states(), count).toDoubles(),
                system.c().toDoubles(),
                system.d().block(0, 0, system.outputs(), count).toDoubles(),
                sites.stream()
                        .map(site -> Nonlinearity.of(site.characteristic()))
                        .toList());
        double[] start = Arrays.stream(system.b().toDoubles())
                .mapToDouble(row -> row[count])
                .toArray();
        return new Realised(plant, start, rates(system.a().characteristicPolynomial("s"), "s", discrete), warnings);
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
