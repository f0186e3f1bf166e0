package org.loopwright.analysis.realisation;

import java.util.List;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;

/**
 * The states that the inputs can reach, from the exact rank of [B AB A²B ...]. With A and C transposed it gives the
 * states that the outputs show. With symbols, the result holds for all but exceptional values of them.
 */
public final class Reachability {
    private final ExactMatrix a;
    private final ExactMatrix matrix;
    private final List<Integer> independent;

    /** Builds the matrix and finds its rank. */
    public Reachability(ExactMatrix a, ExactMatrix b) {
        this.a = a;
        ExactMatrix columns = b;
        ExactMatrix latest = b;
        for (int power = 1; power < a.rows(); power++) {
            Cancellation.check();
            latest = a.multiply(latest);
            columns = columns.beside(latest);
        }
        matrix = columns;
        independent = columns.pivotColumns();
    }

    /** Returns [B AB A²B ...]. */
    public ExactMatrix matrix() {
        return matrix;
    }

    /** Returns its rank. */
    public int rank() {
        return independent.size();
    }

    /** Returns whether every state can be reached. */
    public boolean isComplete() {
        return rank() == a.rows();
    }

    /** Returns the polynomial whose roots are the modes that cannot be reached. */
    public RationalFunction lostModes(String variable) {
        if (isComplete()) {
            return RationalFunction.ONE;
        }
        RationalFunction reached = rank() == 0
                ? RationalFunction.ONE
                : basis().solve(a.multiply(basis())).orElseThrow().characteristicPolynomial(variable);
        return a.characteristicPolynomial(variable).divide(reached);
    }

    ExactMatrix basis() {
        return ExactMatrix.of(a.rows(), rank(), (row, column) -> matrix.get(row, independent.get(column)));
    }
}
