package org.loopwright.analysis.stability.range;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.numeric.ScalarSearch;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.WideComplex;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Region;
import org.loopwright.analysis.stability.plane.HalfPlaneForm;

/**
 * The plot of where a polynomial with two parameters is stable. Each of its columns holds the exact
 * {@link StableRanges} of the vertical parameter.
 */
public final class StableRegion {
    private static final int COLUMNS = 120;
    /** An edge between two columns is located to this share of their distance. */
    private static final double EDGE = 1.0 / 256;

    private static final double MARGIN = 0.25;
    /** The edges of the region are sought for so many decades on each side of the parameter's unit. */
    private static final int DECADES = 6;

    private final RationalFunction characteristic;
    private final String horizontal;
    private final String vertical;
    private final TimeBase time;

    private record Column(double x, List<double[]> intervals) {}

    /** The characteristic polynomial must be rational in both parameters. */
    public StableRegion(RationalFunction characteristic, String horizontal, String vertical, TimeBase time) {
        this.characteristic = characteristic.approximateConstants().numerator();
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.time = time;
    }

    /** The plot round the present values, either of which may be NaN. */
    public Plot plot(double presentX, double presentY) {
        double[] units = units();
        double[] xs = span(DoubleStream.concat(edges(units[0]), DoubleStream.of(presentX)), units[0], true);
        List<Column> columns =
                columns(IntStream.rangeClosed(0, COLUMNS).mapToDouble(i -> xs[0] + (xs[1] - xs[0]) * i / COLUMNS));
        double[] ys = span(DoubleStream.concat(typicalLimits(columns), DoubleStream.of(presentY)), units[1], false);
        List<Layer> layers = new ArrayList<>(List.of(outline(columns, ys), Guide.atY("", 0), Guide.atX("", 0)));
        if (Double.isFinite(presentX + presentY)) {
            layers.add(Callout.at("Present values", presentX, presentY));
        }
        return Plot.of(
                "region",
                "Stable region",
                Axis.linear(horizontal, "").between(xs[0], xs[1]),
                Axis.linear(vertical, "").between(ys[0], ys[1]),
                layers);
    }

    /**
     * The powers of ten in which the two parameters are best measured: those that, with a unit of time, make the terms of
     * the polynomial most alike in size, by least squares on their logarithms.
     */
    private double[] units() {
        List<double[]> powers = new ArrayList<>();
        DoubleStream.Builder sizes = DoubleStream.builder();
        List<RationalFunction> coefficients = HalfPlaneForm.of(characteristic.coefficients(time.variable()), time);
        for (int i = 0; i < coefficients.size(); i++) {
            List<RationalFunction> ofHorizontal = coefficients.get(i).coefficients(horizontal);
            for (int j = 0; j < ofHorizontal.size(); j++) {
                Polynomial ofVertical = Polynomial.of(ofHorizontal.get(j), vertical);
                for (int k = 0; k <= ofVertical.degree(); k++) {
                    if (!ofVertical.coefficient(k).isZero()) {
                        powers.add(new double[] {j, k, i, 1});
                        sizes.add(WideComplex.of(ofVertical.coefficient(k)).logAbs() / Math.log(10));
                    }
                }
            }
        }
        RealVector fit = new SingularValueDecomposition(new Array2DRowRealMatrix(powers.toArray(double[][]::new)))
                .getSolver()
                .solve(new ArrayRealVector(sizes.build().toArray()));
        return IntStream.range(0, 2)
                .mapToDouble(axis -> Math.pow(10, -Math.rint(fit.getEntry(axis))))
                .toArray();
    }

    /** The horizontal values at which the number of intervals changes. Round ones, which may be special, are avoided. */
    private DoubleStream edges(double unit) {
        List<Column> probes = columns(IntStream.rangeClosed(-2 * DECADES, 2 * DECADES)
                .mapToDouble(i -> 1.1 * unit * Math.pow(10, i / 2.0))
                .flatMap(size -> DoubleStream.of(-size, size))
                .sorted());
        return IntStream.range(1, probes.size())
                .filter(i -> differ(probes.get(i - 1), probes.get(i))
                        && probes.get(i - 1).x() * probes.get(i).x() > 0)
                .mapToDouble(i -> probes.get(i).x());
    }

    /** The columns at these places, and one on each side of every change between them. */
    private List<Column> columns(DoubleStream places) {
        List<Column> columns = new ArrayList<>();
        for (double x : places.toArray()) {
            Column next = column(x);
            if (!columns.isEmpty() && differ(columns.get(columns.size() - 1), next)) {
                Column left = columns.get(columns.size() - 1);
                // The way from one to the other runs from 1 to 2, so that an edge at x = 0 takes no longer than any
                // other.
                DoubleFunction<Column> between = way -> column(left.x() + (way - 1) * (x - left.x()));
                double last = ScalarSearch.boundary(way -> !differ(left, between.apply(way)), 1, 2, EDGE / 2);
                columns.addAll(List.of(between.apply(last), between.apply(Math.min(2, last + EDGE))));
            }
            columns.add(next);
        }
        return columns;
    }

    private Column column(double x) {
        RationalFunction line = characteristic.substitute(
                horizontal, RationalFunction.of(Rational.of(x).round(7)));
        return new Column(x, line.isZero() ? List.of() : StableRanges.bounds(line, vertical, time));
    }

    private static boolean differ(Column first, Column second) {
        return first.intervals().size() != second.intervals().size();
    }

    /** The lowest and highest finite limit, without those that run off along an asymptote. */
    private static DoubleStream typicalLimits(List<Column> columns) {
        double[] limits = columns.stream()
                .flatMap(column -> column.intervals().stream())
                .flatMapToDouble(Arrays::stream)
                .filter(limit -> Double.isFinite(limit) && limit != 0)
                .toArray();
        double[] sizes = Arrays.stream(limits).map(Math::abs).sorted().toArray();
        return Arrays.stream(limits).filter(limit -> Math.abs(limit) <= 4 * sizes[sizes.length * 3 / 4]);
    }

    /** An axis that holds the origin and these values; a roomy one where the region may go on beyond them. */
    private static double[] span(DoubleStream values, double unit, boolean roomy) {
        double[] finite = DoubleStream.concat(values, DoubleStream.of(0))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double low = finite[0];
        double high = finite[finite.length - 1];
        if (low == high) {
            return new double[] {-2 * unit, 10 * unit};
        }
        return new double[] {low - MARGIN * (high - low), high + (roomy ? 4 : 1) * MARGIN * (high - low)};
    }

    /** One polygon for each interval of each run of like columns, cut off well outside the view. */
    private static Region outline(List<Column> columns, double[] view) {
        List<double[]> points = new ArrayList<>();
        double slack = 10 * (view[1] - view[0]);
        int start = 0;
        for (int end = 1; end <= columns.size(); end++) {
            if (end == columns.size() || differ(columns.get(start), columns.get(end))) {
                int length = end - start;
                for (int interval = 0; interval < columns.get(start).intervals().size(); interval++) {
                    for (int i = 0; i < 2 * length; i++) {
                        Column column = columns.get(start + Math.min(i, 2 * length - 1 - i));
                        double y = column.intervals().get(interval)[i / length];
                        points.add(new double[] {column.x(), Math.max(view[0] - slack, Math.min(view[1] + slack, y))});
                    }
                    points.add(new double[] {Double.NaN, Double.NaN});
                }
                start = end;
            }
        }
        return new Region(
                "Stable",
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray(),
                0);
    }
}
