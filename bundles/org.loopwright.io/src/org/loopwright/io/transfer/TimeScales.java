package org.loopwright.io.transfer;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;

/**
 * Tells whether a diagram's time constants lie too far apart for some toolboxes' state-space routines. Those that find a
 * frequency response from the Hessenberg form mix the states, and so lose the slow ones in the rounding of the fast.
 */
final class TimeScales {
    /** The ratio of the fastest rate to the slowest, from which on python-control and Scilab lose visible digits. */
    private static final double WIDEST = 1e6;

    private TimeScales() {}

    /** @param blocks in numbers and without delays */
    static boolean areFarApart(List<RationalFunction> blocks, DoubleStream delays, TimeBase time) {
        double rest = time.restPoint().doubleValue();
        DoubleStream rates = blocks.stream()
                .flatMap(block -> Stream.of(block.numerator(), block.denominator()))
                .map(side -> Polynomial.of(side, time.variable()))
                .filter(side -> side.degree() <= CoefficientRounding.HIGHEST_ORDER)
                .flatMap(side -> side.roots().stream())
                .mapToDouble(root -> Math.hypot(root.re() - rest, root.im()));
        DoubleSummaryStatistics range = DoubleStream.concat(rates, delays.map(delay -> 1 / delay))
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .summaryStatistics();
        return range.getMax() > WIDEST * range.getMin();
    }
}
