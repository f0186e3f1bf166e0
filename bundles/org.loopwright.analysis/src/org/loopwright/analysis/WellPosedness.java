package org.loopwright.analysis;

import java.util.Map;
import java.util.function.Supplier;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.Solver;
import org.loopwright.reduction.walks.Cycles;

/**
 * Tells whether closing the loops of a diagram puts a pole at infinity. It does if the determinant, which is 1 + L for
 * one loop, tends to 0 as the variable grows along the real axis, where every delayed term fades.
 */
final class WellPosedness {
    private WellPosedness() {}

    static boolean holds(FlowGraph graph, Supplier<RationalFunction> determinant, String variable) {
        boolean proper = graph.edges().stream()
                .allMatch(edge ->
                        edge.gain().numeratorDegree(variable) <= edge.gain().denominatorDegree(variable));
        if (proper) {
            return !vanishesAtInfinity(determinant.get(), variable);
        }
        // The determinant is a product over separate sets of loops, and one factor that grows can hide one that fades.
        return Cycles.components(graph.edges()).stream()
                .map(loops -> Solver.standard().determinant(graph.withEdges(loops)))
                .noneMatch(factor -> vanishesAtInfinity(factor, variable));
    }

    private static boolean vanishesAtInfinity(RationalFunction function, String variable) {
        if (!function.hasDelay()) {
            return function.numeratorDegree(variable) < function.denominatorDegree(variable);
        }
        Map.Entry<RationalFunction, RationalFunction> above = leastDelayed(function.numerator());
        Map.Entry<RationalFunction, RationalFunction> below = leastDelayed(function.denominator());
        RationalFunction delay = above.getKey().subtract(below.getKey());
        return delay.isZero()
                ? vanishesAtInfinity(above.getValue().divide(below.getValue()), variable)
                : delay.isConstant() && delay.doubleValue() > 0;
    }

    private static Map.Entry<RationalFunction, RationalFunction> leastDelayed(RationalFunction sum) {
        return sum.byDelay().entrySet().iterator().next();
    }
}
