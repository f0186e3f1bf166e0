package org.loopwright.analysis.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.nonlinear.element.Piecewise;
import org.loopwright.analysis.nonlinear.motion.LureSystem;
import org.loopwright.analysis.nonlinear.motion.Trajectory;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;

/** The free motions of a second-order system with one nonlinear element, in the plane of its output and that one's rate. */
public final class PhasePlaneAnalysis implements Analysis {
    private static final Option START = Option.of(
            Option.Kind.NUMBERS, "start", "Start", "Where one more trajectory starts: the output, and its rate.");
    private static final Option SIZE =
            Option.of(Option.Kind.NUMBER, "size", "Size", "The largest output that is shown.");
    private static final int TRAJECTORIES = 12;
    private static final int TIME_CONSTANTS = 15;
    private static final int MOST_SWITCHES = 40;
    /** A trajectory is cut off this many times farther out than the view. */
    private static final double REACH = 20;

    @Override
    public List<Option> options() {
        return List.of(START, SIZE);
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        OpenedDiagram diagram = OpenedDiagram.of(study).requireCurves();
        if (!study.timeBase().equals(TimeBase.CONTINUOUS) || diagram.sites().size() > 1) {
            throw new InputException("The phase plane needs a diagram in s with one nonlinear element.");
        }
        LureRealisation realised = LureRealisation.of(study, RationalFunction.ZERO);
        LureSystem plant = PhaseVariables.of(realised.plant(), diagram.output().name());
        String name = diagram.output().name();
        boolean isRate = plant.b()[0][0] == 0;
        List<Equilibria.Equilibrium> equilibria = new Equilibria(plant).all();
        double[] start = arguments.numbers(START);
        double width = arguments.number(SIZE).orElseGet(() -> width(plant, equilibria, start));
        if (start.length != 0 && start.length != 2 || !(width > 0)) {
            throw new InputException("The start is two numbers, as in 1,0, and the size is above 0.");
        }
        double slowest = realised.slowest();
        double height = Math.max(width / slowest, start.length == 2 ? 1.2 * Math.abs(start[1]) : 0);
        List<Layer> layers = new ArrayList<>(switchingLines(plant, width, height));
        double end = TIME_CONSTANTS * slowest;
        double[] bounds = {Double.POSITIVE_INFINITY, REACH * width, REACH * height, Double.POSITIVE_INFINITY};
        for (double[] from : starts(width, height)) {
            layers.add(trajectory("Trajectories", plant, from, end, bounds));
        }
        if (start.length == 2) {
            layers.add(trajectory("From the start", plant, start, end, bounds).coloured(1));
        }
        equilibria.forEach(each -> layers.add(mark(each, bounds)));
        Result.Builder result = Result.builder(diagram.assurance()).add(table(equilibria, name));
        if (!isRate) {
            result.remark("The element acts directly on the rate of " + name
                    + ", so the vertical axis shows that rate without the element's share.");
        }

        return result.json(
                        "equilibria",
                        equilibria.stream()
                                .map(each -> new Json()
                                        .put("from", each.from())
                                        .put("to", each.to())
                                        .put("kind", each.kind()))
                                .toList())
                .plot(Plot.of(
                        "phase-plane",
                        "Phase plane",
                        Axis.linear(name, "").between(-width, width),
                        Axis.linear(isRate ? "Rate of " + name : "Second state", "")
                                .between(-height, height),
                        layers))
                .build();
    }

    private static List<double[]> starts(double width, double height) {
        List<double[]> starts = new ArrayList<>();
        for (int i = 0; i < TRAJECTORIES; i++) {
            double angle = 2 * Math.PI * (i + 0.5) / TRAJECTORIES;
            // Every third starts near the middle, to show what happens inside a cycle or near an unstable point.
            double radius = i % 3 == 0 ? 0.08 : i % 3 == 1 ? 0.9 : 0.6;
            starts.add(new double[] {radius * width * Math.cos(angle), radius * height * Math.sin(angle)});
        }
        return starts;
    }

    private static Part table(List<Equilibria.Equilibrium> equilibria, String name) {
        return equilibria.isEmpty()
                ? new Remark("There is no equilibrium.", false)
                : Table.of(
                        "Equilibria, with no input",
                        List.of(name, "Kind"),
                        equilibria.stream()
                                .map(each -> List.of(
                                        Text.plain(Numbers.format(Math.min(each.from()[0], each.to()[0]))
                                                + (each.isPoint()
                                                        ? ""
                                                        : " to "
                                                                + Numbers.format(
                                                                        Math.max(each.from()[0], each.to()[0])))),
                                        Text.plain(each.kind())))
                                .toList());
    }

    private static double width(LureSystem plant, List<Equilibria.Equilibrium> equilibria, double[] start) {
        double reach = equilibria.stream()
                .flatMapToDouble(each -> DoubleStream.of(each.from()[0], each.to()[0]))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        double corner = plant.c()[0][0] == 0
                ? reach > 0 ? reach : 1
                : plant.elements().get(0).scale() / Math.abs(plant.c()[0][0]);
        return Math.max(Math.max(4 * corner, 1.5 * reach), start.length > 0 ? 1.2 * Math.abs(start[0]) : 0);
    }

    private static List<Curve> switchingLines(LureSystem plant, double width, double height) {
        double[] c = plant.c()[0];
        if (!(plant.elements().get(0) instanceof Piecewise element) || plant.d()[0][0] != 0 || c[0] == 0 && c[1] == 0) {
            return List.of();
        }
        return element.modes().stream()
                .filter(mode -> !mode.slides())
                .flatMapToDouble(mode -> DoubleStream.of(mode.low(), mode.high()))
                .filter(Double::isFinite)
                .map(edge -> edge + 0.0)
                .distinct()
                .mapToObj(edge -> (c[0] == 0
                                ? Curve.of("Switching lines", new double[] {-width, width}, new double[] {
                                    edge / c[1], edge / c[1]
                                })
                                : Curve.of(
                                        "Switching lines",
                                        new double[] {(edge + c[1] * height) / c[0], (edge - c[1] * height) / c[0]},
                                        new double[] {-height, height}))
                        .styled(Curve.Style.DASHED)
                        .coloured(2))
                .toList();
    }

    private static Curve trajectory(String name, LureSystem plant, double[] start, double end, double[] bounds) {
        Trajectory motion =
                Trajectory.continuous(plant, start, end, new double[0], MOST_SWITCHES, signal -> bounds[signal]);
        return Curve.of(name, motion.values(1), motion.values(2))
                .along("Time", "s", motion.times())
                .withArrows();
    }

    private static Layer mark(Equilibria.Equilibrium equilibrium, double[] bounds) {
        if (equilibrium.isPoint()) {
            return new Callout(
                    equilibrium.kind().split(",")[0],
                    equilibrium.from()[0],
                    equilibrium.from()[1],
                    equilibrium.kind().startsWith("stable") ? Glyph.DOT : Glyph.CIRCLE);
        }
        IntFunction<double[]> ends =
                axis -> DoubleStream.of(equilibrium.from()[axis], equilibrium.to()[axis])
                        .map(value -> Math.max(-bounds[1 + axis], Math.min(bounds[1 + axis], value)))
                        .toArray();
        return Curve.of("Equilibria", ends.apply(0), ends.apply(1)).coloured(3);
    }
}
