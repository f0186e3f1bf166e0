package org.loopwright.analysis.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.numeric.Tolerances;
import org.loopwright.algebra.polynomial.Boundary.Side;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.stability.plane.MathTexts;
import org.loopwright.analysis.stability.plane.PlaneViewport;
import org.loopwright.analysis.wording.RootTexts;

/**
 * The poles of a whole diagram, hidden ones included, and the zeros of its transfer function.
 *
 * @param zeros absent for a typed polynomial, for a transfer function of 0, and where symbols decide them
 * @param delayed whether the transfer function has a delay
 */
record PolesAndZeros(List<Root> poles, List<Root> hidden, Optional<List<Root>> zeros, boolean delayed, TimeBase time) {

    private static final double MAP_MARGIN = 0.15;

    void addTo(Result.Builder result) {
        result.json("poles", RootTexts.json(poles))
                .json("hiddenModes", RootTexts.json(hidden))
                .json("zeros", zeros.isPresent() ? RootTexts.json(zeros.get()) : null)
                .json(
                        "minimumPhase",
                        zeros.isPresent() ? faultOfPhase(zeros.get()).isEmpty() : null);
        addTable("Poles", poles, hidden, result);
        zeros.ifPresent(known -> {
            addTable("Zeros", known, List.of(), result);
            result.value(
                    "Minimum phase",
                    Text.plain(faultOfPhase(known).map(fault -> "no: " + fault).orElse("yes")));
        });
        if (!hidden.isEmpty()) {
            result.remark(
                    "A hidden mode cancels out of the transfer function or lies off its path, but is still part of the diagram.");
        }
    }

    Plot map() {
        List<Layer> layers = new ArrayList<>();
        List<Root> shown = poles.stream()
                .map(pole ->
                        new Root(pole.re(), pole.im(), pole.multiplicity() - multiplicity(pole, hidden), pole.side()))
                .toList();
        PlaneViewport.mark("Poles", shown, Glyph.CROSS, 0, layers);
        PlaneViewport.mark("Zeros", zeros.orElse(List.of()), Glyph.CIRCLE, 0, layers);
        PlaneViewport.mark("Hidden modes", hidden, Glyph.CROSS, 1, layers);
        List<double[]> points = new ArrayList<>(RootTexts.json(poles));
        points.addAll(RootTexts.json(zeros.orElse(List.of())));
        return PlaneViewport.around(points, time, MAP_MARGIN).plot("poles", "Pole-zero map", time, layers);
    }

    private Optional<String> faultOfPhase(List<Root> known) {
        int zerosBeyond = RootCount.of(known).beyond();
        int polesBeyond = RootCount.of(poles).beyond() - RootCount.of(hidden).beyond();
        if (delayed) {
            return Optional.of("it has a delay");
        }
        return zerosBeyond + polesBeyond == 0
                ? Optional.empty()
                : Optional.of(
                        (zerosBeyond > 0 ? MathTexts.count(zerosBeyond, "zero") : MathTexts.count(polesBeyond, "pole"))
                                + " " + RootTexts.place(time.boundary(), Side.BEYOND));
    }

    private void addTable(String title, List<Root> roots, List<Root> unseen, Result.Builder result) {
        if (roots.isEmpty()) {
            result.value(title, Text.plain("none"));
            return;
        }
        List<String> header = new ArrayList<>(List.of(time.variable(), "Damping", "Natural frequency"));
        header.addAll(1, time.choose(List.of(), List.of("|z|")));
        if (!unseen.isEmpty()) {
            header.add("Hidden");
        }
        List<List<Text>> rows = roots.stream()
                .filter(root -> root.im() >= 0)
                .sorted(Comparator.comparingDouble(
                        root -> -time.exponent(root.re(), root.im()).getReal()))
                .map(root -> row(root, multiplicity(root, unseen)))
                .toList();
        result.add(Table.of(title, header, rows));
    }

    private List<Text> row(Root root, int timesHidden) {
        Complex exponent = time.exponent(root.re(), root.im());
        double decay = root.side() == Side.ON ? 0 : -exponent.getReal();
        double speed = Math.hypot(decay, exponent.getImaginary());
        List<Text> row = new ArrayList<>(List.of(
                Text.plain(RootTexts.of(root, time.boundary())),
                Text.of(Double.isInfinite(decay) ? 1 : decay / speed + 0.0),
                Text.of(speed / time.timeUnit(), Axis.RAD_PER_S)));
        row.addAll(
                1,
                time.choose(
                        List.of(),
                        List.of(Text.plain(Numbers.format(root.abs(), RootTexts.digits(root, time.boundary()))))));
        if (timesHidden > 0) {
            row.add(Text.plain(
                    timesHidden == root.multiplicity() ? "yes" : timesHidden + " of " + root.multiplicity()));
        }
        return row;
    }

    private static int multiplicity(Root root, List<Root> among) {
        return Math.min(
                root.multiplicity(),
                among.stream()
                        .filter(other -> other.side() == root.side()
                                && Math.hypot(other.re() - root.re(), other.im() - root.im())
                                        <= Tolerances.LAST_PLACES * root.abs())
                        .mapToInt(Root::multiplicity)
                        .sum());
    }
}
