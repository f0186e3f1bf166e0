package org.loopwright.analysis.sampled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;

/**
 * The states of a sum of modes over one period. State j is q(d/dt) of the signal, for a polynomial q of degree j. Plain
 * derivatives would be swamped by the modes that are fast against the period, so the first factors of q take those out,
 * the fastest first. All states are then about as large as the signal.
 */
final class PeriodStates {
    private final Polynomial poles;
    private final Polynomial derivative;
    private final List<Polynomial> operators = new ArrayList<>(List.of(Polynomial.ONE));

    PeriodStates(Polynomial poles, Rational period) {
        this.poles = poles;
        derivative = Polynomial.X.multiply(period);
        poles.roots().stream()
                .filter(root -> root.im() >= 0 && root.abs() * period.doubleValue() > 1)
                .sorted(Comparator.comparingDouble(Root::abs).reversed())
                .forEach(this::takeOut);
        while (operators.size() < poles.degree()) {
            operators.add(last().multiply(derivative));
        }
    }

    int size() {
        return poles.degree();
    }

    /** Returns the numerator of a state of the signal above/below, leaving out the impulses at its start. */
    Polynomial numerator(int state, Polynomial above, Polynomial below) {
        return operators.get(state).multiply(above).remainder(below);
    }

    /** Returns the states with which the signal above/below starts; below is monic. */
    double[] initial(Polynomial above, Polynomial below) {
        return IntStream.range(0, size())
                .mapToDouble(state -> numerator(state, above, below)
                        .coefficient(below.degree() - 1)
                        .doubleValue())
                .toArray();
    }

    /** Returns a state of the constant signal 1, or 0 if no mode is constant. */
    double level(int state) {
        return poles.lowestPower() == 0
                ? 0
                : operators.get(state).coefficient(0).doubleValue();
    }

    /** Returns the matrix that gives the states' rates of change, per period. */
    double[][] rates() {
        double[][] rates = new double[size()][size()];
        for (int row = 0; row < size(); row++) {
            Polynomial rest = numerator(row, derivative, poles);
            while (!rest.isZero()) {
                Polynomial operator = operators.get(rest.degree());
                Rational share = rest.leadingCoefficient().divide(operator.leadingCoefficient());
                rates[row][rest.degree()] = share.doubleValue();
                rest = rest.subtract(operator.multiply(share));
            }
        }
        return rates;
    }

    private void takeOut(Root root) {
        Rational unit = Rational.ONE.timesPowerOfTwo(-Math.getExponent(root.abs()));
        Polynomial factor = Polynomial.X
                .subtract(Polynomial.constant(Rational.of(root.re())))
                .multiply(unit);
        Polynomial turn =
                Polynomial.constant(Rational.of(root.im()).multiply(unit).pow(2));
        for (int i = 0; i < root.multiplicity(); i++) {
            Polynomial before = last();
            operators.add(before.multiply(factor));
            if (!root.isReal()) {
                operators.add(before.multiply(factor.pow(2).add(turn)));
            }
        }
    }

    private Polynomial last() {
        return operators.get(operators.size() - 1);
    }
}
