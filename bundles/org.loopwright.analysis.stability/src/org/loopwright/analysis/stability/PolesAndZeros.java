package org.loopwright.analysis.stability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.polynomial.Boundary.Side;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Glyph;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.stability.plane.Plane;
import org.loopwright.analysis.stability.plane.Texts;
import org.loopwright.analysis.stability.plane.Window;
import org.loopwright.analysis.wording.RootTexts;

/**
 * The poles of a whole diagram, hidden ones included, and the zeros of its transfer function.
 *
 * @param zeros absent for a typed polynomial, for a transfer function of 0, and where symbols decide them
 * @param delayed whether the transfer function has a delay
 */
record PolesAndZeros(List<Root> poles, List<Root> hidden, Optional<List<Root>> zeros, boolean delayed, Plane plane) {
    private static final double SAME = 1e-14;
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
        Window.mark("Poles", shown, Glyph.CROSS, 0, layers);
        Window.mark("Zeros", zeros.orElse(List.of()), Glyph.CIRCLE, 0, layers);
        Window.mark("Hidden modes", hidden, Glyph.CROSS, 1, layers);
        List<double[]> points = new ArrayList<>(RootTexts.json(poles));
        points.addAll(RootTexts.json(zeros.orElse(List.of())));
        return Window.around(points, plane, MAP_MARGIN).plot("poles", "Pole-zero map", plane, layers);
    }

    private Optional<String> faultOfPhase(List<Root> known) {
        int zerosBeyond = RootCount.of(known).beyond();
        int polesBeyond = RootCount.of(poles).beyond() - RootCount.of(hidden).beyond();
        if (delayed) {
            return Optional.of("it has a delay");
        }
        return zerosBeyond + polesBeyond == 0
                ? Optional.empty()
                : Optional.of((zerosBeyond > 0 ? Texts.count(zerosBeyond, "zero") : Texts.count(polesBeyond, "pole"))
                        + " " + plane.describe(Side.BEYOND));
    }

    private void addTable(String title, List<Root> roots, List<Root> unseen, Result.Builder result) {
        if (roots.isEmpty()) {
            result.value(title, Text.plain("none"));
            return;
        }
        List<String> header = new ArrayList<>(List.of(plane.variable(), "Damping", "Natural frequency"));
        if (plane.isDiscrete()) {
            header.add(1, "|z|");
        }
        if (!unseen.isEmpty()) {
            header.add("Hidden");
        }
        List<List<Text>> rows = roots.stream()
                .filter(root -> root.im() >= 0)
                .sorted(Comparator.comparingDouble(root -> plane.isDiscrete() ? -root.abs() : -root.re()))
                .map(root -> row(root, multiplicity(root, unseen)))
                .toList();
        result.add(Table.of(title, header, rows));
    }

    private List<Text> row(Root root, int timesHidden) {
        List<Text> row = new ArrayList<>(List.of(
                Text.plain(RootTexts.of(root)),
                Text.of(plane.damping(root)),
                Text.of(plane.naturalFrequency(root), Axis.RAD_PER_S)));
        if (plane.isDiscrete()) {
            row.add(1, Text.of(root.abs()));
        }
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
                                && Math.hypot(other.re() - root.re(), other.im() - root.im()) <= SAME * root.abs())
                        .mapToInt(Root::multiplicity)
                        .sum());
    }
}
