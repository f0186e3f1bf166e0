package org.loopwright.analysis.digital;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.result.Numbers;

/** The floating-point types that a controller can run in. */
public enum NumberType {
    DOUBLE(Double.MIN_NORMAL, Double.MAX_VALUE),
    FLOAT(Float.MIN_NORMAL, Float.MAX_VALUE);

    /** A pole has moved if it goes by this share of its distance from the unit circle, which sets its decay. */
    private static final double NOTICEABLE_MOVE = 1e-4;
    /** A share of the distance from z = 1 that is only the error of the computed roots. */
    private static final double ON_CIRCLE = 1e-30;

    private final double least;
    private final double most;

    NumberType(double least, double most) {
        this.least = least;
        this.most = most;
    }

    /** Returns the name in C. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the nearest number of this type, which may be 0 or infinite. */
    public double nearest(double value) {
        return this == FLOAT ? (float) value : value;
    }

    /** Returns the nearest number of this type, and refuses one that lies outside its range. */
    public double round(Rational value) {
        double size = Math.abs(value.doubleValue());
        if (!value.isZero() && !(size >= least && size <= most)) {
            throw new InputException("The code needs the number " + value.toBigDecimal(new MathContext(3))
                    + ", which a " + word() + " cannot hold." + (this == FLOAT ? " Use double." : ""));
        }
        return nearest(value.doubleValue());
    }

    /** Returns a sentence for each pole that rounding the coefficients to this type moves noticeably. */
    public List<String> movedPoles(FilterStructure structure) {
        List<String> moved = new ArrayList<>();
        for (DeltaSection section : structure.sections()) {
            List<BigComplex> rounded = DeltaSection.roots(Polynomial.of(section.below().coefficients().stream()
                    .map(each -> Rational.exactly(round(each)))
                    .toList()));
            for (BigComplex pole : section.poles()) {
                rounded.stream()
                        .min(Comparator.comparingDouble(other -> DeltaSection.distance(pole, other)))
                        .flatMap(other -> move(pole, other))
                        .ifPresent(how -> moved.add("Rounding to " + word() + " moves the pole at z = 1 + ("
                                + Numbers.complex(pole.real(), pole.imaginary()) + ") " + how + "."
                                + (this == FLOAT ? " Use double." : "")));
            }
        }
        return moved.stream().distinct().toList();
    }

    private static Optional<String> move(BigComplex pole, BigComplex rounded) {
        double shift = DeltaSection.distance(pole, rounded);
        double size = DeltaSection.magnitude(pole);
        double gap = Math.abs(beyondCircle(pole));
        if (gap > ON_CIRCLE * size) {
            return shift <= NOTICEABLE_MOVE * gap
                    ? Optional.empty()
                    : Optional.of("by " + Numbers.format(shift, 2) + ", and it lies only " + Numbers.format(gap, 2)
                            + " from the unit circle");
        }
        return Math.abs(beyondCircle(rounded)) > ON_CIRCLE * size
                ? Optional.of("off the unit circle")
                : Optional.empty();
    }

    /** Returns |z| − 1 for z = 1 + w, without cancellation. */
    private static double beyondCircle(BigComplex w) {
        double squareLessOne =
                w.multiply(w.conjugate()).add(w).add(w.conjugate()).real();
        return squareLessOne / (1 + Math.hypot(1 + w.real(), w.imaginary()));
    }
}
