package org.loopwright.analysis.design.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;

/**
 * Exact pole placement, also with symbols. With one input, K = [0 … 0 1] [b Ab A²b …]⁻¹ φ(A). With several, Heymann's
 * lemma gives a first feedback under which one input reaches every state; the K is then one of many. It takes O(n⁴)
 * exact operations.
 */
final class Ackermann {
    private Ackermann() {}

    /** Returns a K for which A − BK has a monic characteristic polynomial. The pair must be controllable. */
    static ExactMatrix gain(ExactMatrix a, ExactMatrix b, RationalFunction polynomial, String variable) {
        int n = a.rows();
        List<ExactMatrix> moves = new ArrayList<>(List.of(ExactMatrix.zero(b.columns(), 1)));
        IntStream.range(0, b.columns())
                .forEach(i -> moves.add(ExactMatrix.identity(b.columns()).block(0, i, b.columns(), 1)));
        ExactMatrix first = moves.stream()
                .filter(move -> !b.multiply(move).isZero())
                .findFirst()
                .orElseThrow();

        // Each column of the chain is the next state under the input in the same column of the moves.
        ExactMatrix chain = b.multiply(first);
        ExactMatrix inputs = ExactMatrix.zero(b.columns(), 0);
        while (chain.columns() < n) {
            Cancellation.check();
            ExactMatrix known = chain;
            ExactMatrix drift = a.multiply(chain.block(0, chain.columns() - 1, n, 1));
            ExactMatrix move = moves.stream()
                    .filter(each -> b.columns() == 1
                            || known.beside(drift.add(b.multiply(each))).rank() > known.columns())
                    .findFirst()
                    .orElseThrow();
            chain = chain.beside(drift.add(b.multiply(move)));
            inputs = inputs.beside(move);
        }
        ExactMatrix inverse = chain.inverse();
        ExactMatrix preliminary = inputs.beside(moves.get(0)).multiply(inverse);
        ExactMatrix cyclic = a.add(b.multiply(preliminary));

        ExactMatrix last = inverse.block(n - 1, 0, 1, n);
        List<RationalFunction> coefficients = polynomial.coefficients(variable);
        ExactMatrix row = last;
        for (int power = n - 1; power >= 0; power--) {
            row = row.multiply(cyclic).add(last.multiply(coefficients.get(power)));
        }
        return first.multiply(row).subtract(preliminary);
    }
}
