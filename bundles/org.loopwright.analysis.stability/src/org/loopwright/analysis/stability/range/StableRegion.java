package org.loopwright.analysis.stability.range;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Callout;
import org.loopwright.analysis.plot.Guide;
import org.loopwright.analysis.plot.Layer;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.plot.Region;
import org.loopwright.analysis.stability.plane.Plane;

/**
 * The plot of where a polynomial with two parameters is stable. Each of its columns holds the exact
 * {@link StableRanges} of the vertical parameter.
 */
public final class StableRegion {
    private static final int COLUMNS = 120;
    private static final int EDGE_HALVINGS = 8;
    private static final double MARGIN = 0.25;

    private final RationalFunction characteristic;
    private final String horizontal;
    private final String vertical;
    private final Plane plane;

    private record Column(double x, List<double[]> intervals) {}

    /** The characteristic polynomial must be rational in both parameters. */
    public StableRegion(RationalFunction characteristic, String horizontal, String vertical, Plane plane) {
        this.characteristic = characteristic.approximateConstants().numerator();
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.plane = plane;
    }

    /** The plot round the present values, either of which may be NaN. */
    public Plot plot(double presentX, double presentY) {
        double[] xs = span(DoubleStream.concat(edges(), DoubleStream.of(presentX)), true);
        List<Column> columns =
                columns(IntStream.rangeClosed(0, COLUMNS).mapToDouble(i -> xs[0] + (xs[1] - xs[0]) * i / COLUMNS));
        double[] ys = span(DoubleStream.concat(typicalLimits(columns), DoubleStream.of(presentY)), false);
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

    /** The horizontal values, over twelve decades, at which the number of intervals changes. */
    private DoubleStream edges() {
        List<Column> probes = columns(IntStream.rangeClosed(-12, 12)
                .mapToDouble(i -> 1.1 * Math.pow(10, i / 2.0))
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
                Column right = next;
                for (int i = 0; i < EDGE_HALVINGS; i++) {
                    Column middle = column((left.x() + right.x()) / 2);
                    boolean changed = differ(left, middle);
                    left = changed ? left : middle;
                    right = changed ? middle : right;
                }
                columns.addAll(List.of(left, right));
            }
            columns.add(next);
        }
        return columns;
    }

    private Column column(double x) {
        RationalFunction line = characteristic.substitute(
                horizontal, RationalFunction.of(Rational.of(x).round(7)));
        return new Column(x, line.isZero() ? List.of() : StableRanges.bounds(line, vertical, plane));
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
    private static double[] span(DoubleStream values, boolean roomy) {
        double[] finite = DoubleStream.concat(values, DoubleStream.of(0))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double low = finite[0];
        double high = finite[finite.length - 1];
        if (low == high) {
            return new double[] {-2, 10};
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
