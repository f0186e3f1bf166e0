package org.loopwright.analysis.stability.locus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.stability.plane.Plane;
import org.loopwright.analysis.stability.plane.Window;

/** The curves of constant damping ratio and natural frequency. */
final class DampingGrid {
    private static final double[] RATIOS = {0.2, 0.4, 0.6, 0.8, 0.95};
    private static final int POINTS = 60;

    private DampingGrid() {}

    static List<Curve> of(Plane plane, Window window) {
        List<Curve> curves = new ArrayList<>();
        for (double ratio : RATIOS) {
            double slope = -ratio / Math.sqrt(1 - ratio * ratio);
            double reach = plane.isDiscrete() ? Math.PI : 3 * window.size();
            double[] turns = IntStream.rangeClosed(-POINTS, POINTS)
                    .mapToDouble(i -> -reach * i / POINTS)
                    .toArray();
            curves.add(curve("", plane, slope, turns));
            // A label sits where its curve first shows: at the edge of the view, or part way round a spiral.
            double labelled = 1.6 * (1 - ratio) + 0.2;
            double[] stretch =
                    plane.isDiscrete() ? new double[] {labelled, labelled + 0.01} : Arrays.copyOf(turns, POINTS + 1);
            curves.add(curve("ζ " + Numbers.format(ratio), plane, slope, stretch));
        }
        if (!plane.isDiscrete()) {
            double decade = Math.pow(10, Math.floor(Math.log10(window.size() / 2)));
            double spacing = decade * (window.size() >= 10 * decade ? 5 : window.size() >= 4 * decade ? 2 : 1);
            for (int i = 1; i * spacing < 1.5 * window.size(); i++) {
                curves.add(Window.arc("", i * spacing, Math.PI / 2).styled(Curve.Style.GRID));
            }
        }
        return curves;
    }

    /** Takes imaginary parts of s, with the sample time as the unit of time where there is one. */
    private static Curve curve(String name, Plane plane, double slope, double[] im) {
        double[] re = Arrays.stream(im).map(turn -> slope * Math.abs(turn)).toArray();
        if (!plane.isDiscrete()) {
            return Curve.of(name, re, im).styled(Curve.Style.GRID);
        }
        return Curve.of(
                        name,
                        IntStream.range(0, re.length)
                                .mapToDouble(i -> Math.exp(re[i]) * Math.cos(im[i]))
                                .toArray(),
                        IntStream.range(0, re.length)
                                .mapToDouble(i -> Math.exp(re[i]) * Math.sin(im[i]))
                                .toArray())
                .styled(Curve.Style.GRID);
    }
}
