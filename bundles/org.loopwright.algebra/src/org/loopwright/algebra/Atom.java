package org.loopwright.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/** What a variable of a polynomial stands for. Atoms sort in the order in which the factors of a term are printed. */
abstract sealed class Atom implements Comparable<Atom> {
    private final int rank;
    private final String key;
    private final List<RationalFunction> arguments;

    private Atom(int rank, String key, List<RationalFunction> arguments) {
        this.rank = rank;
        this.key = key;
        this.arguments = arguments;
    }

    /** The value after a change to each argument. */
    abstract RationalFunction map(UnaryOperator<RationalFunction> change);

    final List<RationalFunction> arguments() {
        return arguments;
    }

    final String key() {
        return key;
    }

    void addSymbolsTo(Set<String> names) {
        for (RationalFunction argument : arguments) {
            names.addAll(argument.symbols());
        }
    }

    boolean dependsOn(String symbol) {
        for (RationalFunction argument : arguments) {
            if (argument.dependsOn(symbol)) {
                return true;
            }
        }
        return false;
    }

    /** Whether this is the square root of a whole number. */
    final boolean isSurd() {
        return rank == 0;
    }

    @Override
    public final int compareTo(Atom other) {
        int order = rank == other.rank ? Names.ORDER.compare(key, other.key) : rank - other.rank;
        return order == 0 && this instanceof Exponential first && other instanceof Exponential second
                ? first.unit.compareTo(second.unit)
                : order;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Atom that && compareTo(that) == 0;
    }

    @Override
    public final int hashCode() {
        return key.hashCode();
    }

    /** A symbol, or pi. */
    static final class Name extends Atom {
        Name(String name) {
            super(name.equals(Functions.PI) ? 1 : 2, name, List.of());
        }

        boolean isPi() {
            return key().equals(Functions.PI);
        }

        @Override
        RationalFunction map(UnaryOperator<RationalFunction> change) {
            return RationalFunction.of(this);
        }

        @Override
        void addSymbolsTo(Set<String> names) {
            if (!isPi()) {
                names.add(key());
            }
        }

        @Override
        boolean dependsOn(String symbol) {
            return key().equals(symbol);
        }
    }

    /** The square root of a prime, of a whole number that has no small factor, or of anything but a fraction. */
    static final class Radical extends Atom {
        Radical(RationalFunction radicand) {
            super(radicand.isRational() ? 0 : 3, radicand.toString(), List.of(radicand));
        }

        RationalFunction radicand() {
            return arguments().get(0);
        }

        @Override
        RationalFunction map(UnaryOperator<RationalFunction> change) {
            return Radicals.sqrt(change.apply(radicand()));
        }
    }

    /** A function about which the arithmetic knows nothing. */
    static final class Applied extends Atom {
        private final String function;

        Applied(String function, List<RationalFunction> arguments) {
            super(4, function + arguments, arguments);
            this.function = function;
        }

        String function() {
            return function;
        }

        @Override
        RationalFunction map(UnaryOperator<RationalFunction> change) {
            List<RationalFunction> changed = new ArrayList<>(arguments());
            changed.replaceAll(change);
            return Functions.apply(function, changed);
        }
    }

    /** {@code exp(-unit * direction)}, for a positive unit and a direction with no numeric factor: 1, s, T*s. */
    static final class Exponential extends Atom {
        private final Rational unit;

        Exponential(RationalFunction direction, Rational unit) {
            this(direction.toString(), direction, unit);
        }

        private Exponential(String key, RationalFunction direction, Rational unit) {
            super(5, key, List.of(direction));
            this.unit = unit;
        }

        RationalFunction direction() {
            return arguments().get(0);
        }

        Rational unit() {
            return unit;
        }

        Exponential withUnit(Rational other) {
            return new Exponential(key(), direction(), other);
        }

        /** The x of {@code exp(x)}. */
        RationalFunction exponent() {
            return direction().multiply(RationalFunction.of(unit.negate()));
        }

        @Override
        RationalFunction map(UnaryOperator<RationalFunction> change) {
            return Exponentials.exp(change.apply(exponent()));
        }
    }
}
