package org.loopwright.io.transfer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.system.TimeBase;

/**
 * A proper transfer function as a gain times state-space sections of first and second order, whose entries can be rounded
 * without moving the poles.
 *
 * <p>Factors of degree 1 and 2 keep their symbols. A longer one is split at its roots, for the present values. Each zero
 * joins the nearest pole that has room. A section with the denominator (x − a)(x − b) + c has A = [a, h; −c/h, b] and
 * B = [0; h], where h is the order of magnitude of its poles' distance from rest, so that its gain is near 1.
 */
final class Cascade {
    /** Above this order, exact factoring can take minutes, and the roots alone are used. */
    private static final int HIGHEST_TO_FACTOR = 24;

    /** A monic factor of degree 1 or 2, and the root of it that is furthest from rest at the present values. */
    private record Factor(RationalFunction polynomial, int degree, Root root) {}

    /** The factors that share a section. */
    private record Section(List<Factor> poles, List<Factor> zeros) {
        int room() {
            return degree(poles) - degree(zeros);
        }
    }

    private final TimeBase time;
    private final String variable;
    private final Map<String, RationalFunction> values;
    private final Set<String> frozen = new TreeSet<>(Names.ORDER);
    private final List<StateSpace> sections = new ArrayList<>();
    private RationalFunction gain;

    /** @param values of all symbols but the variable; with them the function must be proper */
    Cascade(RationalFunction function, Map<String, RationalFunction> values, TimeBase time) {
        this.time = time;
        this.values = values;
        variable = time.variable();
        List<Factor> poles = new ArrayList<>();
        List<Factor> zeros = new ArrayList<>();
        Factorization factors = function.denominatorDegree(variable) <= HIGHEST_TO_FACTOR
                ? Factorization.of(function)
                : new Factorization(Rational.ONE, Map.of(function.numerator(), 1, function.denominator(), -1));
        gain = RationalFunction.of(factors.constant());
        factors.powers().forEach((factor, power) -> {
            RationalFunction lead = split(factor, Math.abs(power), power > 0 ? zeros : poles);
            gain = gain.multiply(lead.pow(power));
        });
        List<Section> grouped = grouped(poles, zeros);
        grouped.forEach(section -> sections.add(realised(section, scale(section, poles))));
    }

    List<StateSpace> sections() {
        return sections;
    }

    RationalFunction gain() {
        return gain;
    }

    /** Returns the symbols whose present values went into some section as numbers. */
    Set<String> frozen() {
        return frozen;
    }

    /** Adds the short monic factors of a polynomial so many times, and returns its leading coefficient. */
    private RationalFunction split(RationalFunction polynomial, int times, List<Factor> factors) {
        int degree = polynomial.numeratorDegree(variable);
        if (degree == 0) {
            return polynomial;
        }
        Polynomial numbers = Polynomial.of(polynomial.substitute(values), variable);
        List<Root> roots = Root.repeated(numbers.roots(time.boundary()));
        if (degree <= 2 && numbers.degree() == degree) {
            RationalFunction lead = polynomial.coefficients(variable).get(degree);
            Root furthest = Collections.max(roots, Comparator.comparingDouble(this::fromRest));
            factors.addAll(Collections.nCopies(times, new Factor(polynomial.divide(lead), degree, furthest)));
            return lead;
        }
        polynomial.symbols().stream().filter(values::containsKey).forEach(frozen::add);
        for (Root root : roots) {
            RationalFunction linear = time.symbol().subtract(number(root.re()));
            if (root.im() >= 0) {
                Factor factor = root.isReal()
                        ? new Factor(linear, 1, root)
                        : new Factor(linear.pow(2).add(number(root.im()).pow(2)), 2, root);
                factors.addAll(Collections.nCopies(times, factor));
            }
        }
        return RationalFunction.of(numbers.leadingCoefficient());
    }

    private List<Section> grouped(List<Factor> poles, List<Factor> zeros) {
        List<Section> grouped = new ArrayList<>();
        poles.stream()
                .sorted(Comparator.comparingDouble(pole -> fromRest(pole.root())))
                .forEach(pole -> grouped.add(new Section(new ArrayList<>(List.of(pole)), new ArrayList<>())));
        zeros.sort(Comparator.comparingInt(zero -> -zero.degree()));
        for (Factor zero : zeros) {
            Section home = nearest(grouped, zero, section -> section.room() >= zero.degree())
                    .orElseGet(() -> joinedPair(grouped, zero));
            home.zeros().add(zero);
        }
        return grouped;
    }

    /** Makes room for a pair of zeros between two single poles. */
    private static Section joinedPair(List<Section> grouped, Factor zero) {
        Section first = nearest(grouped, zero, section -> section.room() == 1).orElseThrow();
        Section second = nearest(grouped, zero, section -> section != first && section.room() == 1)
                .orElseThrow();
        grouped.removeIf(section -> section == second);
        first.poles().addAll(second.poles());
        return first;
    }

    private static Optional<Section> nearest(List<Section> grouped, Factor zero, Predicate<Section> fits) {
        return grouped.stream().filter(fits).min(Comparator.comparingDouble(section -> {
            Root pole = section.poles().get(0).root();
            return Math.hypot(
                    pole.re() - zero.root().re(),
                    Math.abs(pole.im()) - Math.abs(zero.root().im()));
        }));
    }

    /** An integrator has no scale of its own, and takes that of the slowest other pole. */
    private RationalFunction scale(Section section, List<Factor> poles) {
        double own = section.poles().stream()
                .mapToDouble(pole -> fromRest(pole.root()))
                .max()
                .orElseThrow();
        double distance = own > 0
                ? own
                : poles.stream()
                        .mapToDouble(pole -> fromRest(pole.root()))
                        .filter(each -> each > 0)
                        .min()
                        .orElse(1);
        return RationalFunction.of(10).pow((int) Math.round(Math.log10(distance)));
    }

    private StateSpace realised(Section section, RationalFunction h) {
        RationalFunction below = product(section.poles());
        RationalFunction level = h.pow(section.room());
        gain = gain.divide(level);
        RationalFunction direct = section.room() == 0 ? RationalFunction.ONE : RationalFunction.ZERO;
        RationalFunction rest = product(section.zeros()).multiply(level).subtract(direct.multiply(below));
        Factor first = section.poles().get(0);
        RationalFunction a =
                first.degree() == 1 ? coefficient(first.polynomial(), 0).negate() : anchor(first.root());
        if (degree(section.poles()) == 1) {
            return new StateSpace(row(a), row(h), row(rest.divide(h)), row(direct));
        }
        RationalFunction b = coefficient(below, 1).negate().subtract(a);
        return new StateSpace(
                row(a, h).above(row(below.substitute(variable, a).divide(h).negate(), b)),
                row(RationalFunction.ZERO, h).transpose(),
                row(
                        rest.substitute(variable, a).divide(h.pow(2)),
                        coefficient(rest, 1).divide(h)),
                row(direct));
    }

    /** Returns where a pair of poles is measured from: s = 0, or the nearer of z = 1 and z = −1. */
    private RationalFunction anchor(Root pole) {
        return pole.re() < 0 ? time.restPoint().negate() : time.restPoint();
    }

    private double fromRest(Root root) {
        return Math.hypot(root.re() - time.restPoint().doubleValue(), root.im());
    }

    private RationalFunction coefficient(RationalFunction polynomial, int power) {
        List<RationalFunction> coefficients = polynomial.coefficients(variable);
        return power < coefficients.size() ? coefficients.get(power) : RationalFunction.ZERO;
    }

    private static int degree(List<Factor> factors) {
        return factors.stream().mapToInt(Factor::degree).sum();
    }

    private static RationalFunction product(List<Factor> factors) {
        return RationalFunction.product(factors.stream().map(Factor::polynomial).toList());
    }

    private static RationalFunction number(double value) {
        return RationalFunction.of(Rational.of(value));
    }

    private static ExactMatrix row(RationalFunction... entries) {
        return ExactMatrix.of(1, entries.length, (row, column) -> entries[column]);
    }
}
