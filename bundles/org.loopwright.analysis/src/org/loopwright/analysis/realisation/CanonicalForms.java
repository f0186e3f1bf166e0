package org.loopwright.analysis.realisation;

import java.util.List;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.poles.ExactComplex;
import org.loopwright.analysis.poles.PoleTerms;

/** Realisations of one proper transfer function, with as many states as it has poles. */
public final class CanonicalForms {
    /** The digits that are kept of a pole, or a residue, with no exact form. */
    private static final int DIGITS = 17;

    private static final RationalFunction ZERO = RationalFunction.ZERO;
    private static final RationalFunction ONE = RationalFunction.ONE;

    private CanonicalForms() {}

    /** Returns whether the numerator's degree is not above the denominator's. */
    public static boolean isProper(RationalFunction function, String variable) {
        return function.numeratorDegree(variable) <= function.denominatorDegree(variable);
    }

    /** Returns the phase-variable form: the denominator in the last row of A, and the input at the last state. */
    public static StateSpace controllable(RationalFunction function, String variable) {
        return controllable(function, RationalFunction.ONE, variable);
    }

    /** Returns the phase-variable form with a state for each root of a polynomial, also where the function cancels it. */
    static StateSpace controllable(RationalFunction function, RationalFunction modes, String variable) {
        return column(List.of(function), modes, variable);
    }

    /** Returns the dual of the controllable form. */
    public static StateSpace observable(RationalFunction function, String variable) {
        return dual(controllable(function, variable));
    }

    /**
     * Returns the real Jordan form, slowest pole first. A pair σ ± jω is a block [σ ω; -ω σ]; B holds ones, and C the
     * residues.
     */
    public static StateSpace modal(RationalFunction function, String variable) {
        StateSpace sum = gain(controllable(function, variable).d());
        for (PoleTerms mode : new PartialFractions(variable).modes(function)) {
            StateSpace both = Interconnections.beside(sum, jordanBlock(mode));
            sum = new StateSpace(
                    both.a(), both.b().multiply(ones(2, 1)), ones(1, 2).multiply(both.c()), sum.d());
        }
        return sum;
    }

    /** Returns a realisation of a proper transfer matrix with the fewest states. */
    public static StateSpace minimal(ExactMatrix transfers, String variable) {
        StateSpace all = gain(ExactMatrix.zero(0, 0));
        ExactMatrix adder = ExactMatrix.zero(transfers.rows(), 0);
        for (int input = 0; input < transfers.columns(); input++) {
            all = Interconnections.beside(all, column(transfers.transpose().row(input), ONE, variable));
            adder = adder.beside(ExactMatrix.identity(transfers.rows()));
        }
        StateSpace reachable = new StateSpace(all.a(), all.b(), adder.multiply(all.c()), adder.multiply(all.d()));
        return transfers.columns() == 1 ? reachable : dual(reachablePart(dual(reachable)));
    }

    /** Returns the system with no states that multiplies by a matrix. */
    static StateSpace gain(ExactMatrix d) {
        return new StateSpace(
                ExactMatrix.zero(0, 0), ExactMatrix.zero(0, d.columns()), ExactMatrix.zero(d.rows(), 0), d);
    }

    private static StateSpace column(List<RationalFunction> functions, RationalFunction modes, String variable) {
        RationalFunction common = modes;
        for (RationalFunction function : functions) {
            if (!isProper(function, variable)) {
                throw new InputException(
                        "The transfer function " + function.toText() + " is improper, so it has no state-space model.");
            }
            common = common.multiply(function.denominator()).divide(common.gcd(function.denominator(), variable));
        }
        List<RationalFunction> scaled = common.coefficients(variable);
        int n = scaled.size() - 1;
        RationalFunction monic = common.divide(scaled.get(n));
        List<RationalFunction> below = monic.coefficients(variable);
        List<List<RationalFunction>> above = functions.stream()
                .map(function -> function.multiply(monic).coefficients(variable))
                .toList();
        ExactMatrix numerators = ExactMatrix.of(
                functions.size(),
                n + 1,
                (row, power) -> power < above.get(row).size() ? above.get(row).get(power) : ZERO);
        return new StateSpace(
                ExactMatrix.of(
                        n,
                        n,
                        (row, column) -> row == n - 1 ? below.get(column).negate() : column == row + 1 ? ONE : ZERO),
                ExactMatrix.of(n, 1, (row, column) -> row == n - 1 ? ONE : ZERO),
                ExactMatrix.of(
                        functions.size(),
                        n,
                        (row, column) -> numerators
                                .get(row, column)
                                .subtract(numerators.get(row, n).multiply(below.get(column)))),
                numerators.block(0, n, functions.size(), 1));
    }

    private static StateSpace reachablePart(StateSpace system) {
        ExactMatrix basis = new Reachability(system.a(), system.b()).basis();
        return basis.columns() == system.states()
                ? system
                : new StateSpace(
                        basis.solve(system.a().multiply(basis)).orElseThrow(),
                        basis.solve(system.b()).orElseThrow(),
                        system.c().multiply(basis),
                        system.d());
    }

    private static StateSpace dual(StateSpace system) {
        return new StateSpace(
                system.a().transpose(),
                system.c().transpose(),
                system.b().transpose(),
                system.d().transpose());
    }

    private static StateSpace jordanBlock(PoleTerms mode) {
        int width = mode.pole().isReal() ? 1 : 2;
        int size = width * mode.order();
        ExactComplex pole = mode.pole();
        StateSpace block = new StateSpace(
                ExactMatrix.of(
                        size,
                        size,
                        (row, column) -> row == column
                                ? pole.re()
                                : column == row + width
                                        ? ONE
                                        : row / width != column / width
                                                ? ZERO
                                                : row < column
                                                        ? pole.im()
                                                        : pole.im().negate()),
                ExactMatrix.of(size, 1, (row, column) -> row == size - width ? ONE : ZERO),
                ExactMatrix.of(1, size, (row, column) -> {
                    ExactComplex residue = mode.coefficients()
                            .get(mode.order() - 1 - column / width)
                            .multiply(RationalFunction.of(width));
                    return column % width == 0 ? residue.re() : residue.im();
                }),
                ExactMatrix.zero(1, 1));
        return mode.exact()
                ? block
                : block.map(entry -> RationalFunction.of(entry.toRational().round(DIGITS)));
    }

    private static ExactMatrix ones(int rows, int columns) {
        return ExactMatrix.of(rows, columns, (row, column) -> ONE);
    }
}
