package org.loopwright.analysis.stability.locus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.stability.plane.PlaneViewport;

/** The curves of constant damping ratio and natural frequency. */
final class DampingGrid {
    private static final double[] RATIOS = {0.2, 0.4, 0.6, 0.8, 0.95};
    private static final int POINTS = 60;

    private DampingGrid() {}

    static List<Curve> of(TimeBase time, PlaneViewport view) {
        return switch (time.boundary()) {
            case IMAGINARY_AXIS -> raysAndCircles(time, view.size());
            case UNIT_CIRCLE -> spirals(time);
        };
    }

    /** A label sits where its curve first shows, which for a ray is the edge of the view. */
    private static List<Curve> raysAndCircles(TimeBase time, double size) {
        List<Curve> curves = new ArrayList<>();
        double[] turns = turns(3 * size);
        for (double ratio : RATIOS) {
            curves.add(curve("", time, ratio, turns));
            curves.add(curve(label(ratio), time, ratio, Arrays.copyOf(turns, POINTS + 1)));
        }
        double decade = Math.pow(10, Math.floor(Math.log10(size / 2)));
        double spacing = decade * (size >= 10 * decade ? 5 : size >= 4 * decade ? 2 : 1);
        for (int i = 1; i * spacing < 1.5 * size; i++) {
            curves.add(PlaneViewport.arc("", i * spacing, Math.PI / 2).styled(Curve.Style.GRID));
        }
        return curves;
    }

    /** Each label sits on a short piece part way round its spiral. */
    private static List<Curve> spirals(TimeBase time) {
        List<Curve> curves = new ArrayList<>();
        for (double ratio : RATIOS) {
            double labelled = 1.6 * (1 - ratio) + 0.2;
            curves.add(curve("", time, ratio, turns(Math.PI)));
            curves.add(curve(label(ratio), time, ratio, labelled, labelled + 0.01));
        }
        return curves;
    }

    private static double[] turns(double reach) {
        return IntStream.rangeClosed(-POINTS, POINTS)
                .mapToDouble(i -> -reach * i / POINTS)
                .toArray();
    }

    private static String label(double ratio) {
        return "ζ " + Numbers.format(ratio);
    }

    /** Takes the imaginary parts of the poles' {@linkplain TimeBase#exponent exponents}. */
    private static Curve curve(String name, TimeBase time, double ratio, double... turns) {
        double slope = -ratio / Math.sqrt(1 - ratio * ratio);
        List<Complex> poles = Arrays.stream(turns)
                .mapToObj(turn -> time.pole(slope * Math.abs(turn), turn))
                .toList();
        return Curve.of(
                        name,
                        poles.stream().mapToDouble(Complex::getReal).toArray(),
                        poles.stream().mapToDouble(Complex::getImaginary).toArray())
                .styled(Curve.Style.GRID);
    }
}
