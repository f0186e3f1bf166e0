package org.loopwright.analysis.stability.plane;

import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Boundary.Side;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.wording.RootTexts;

/**
 * The s-plane, or the z-plane of a sampled system. The criteria for continuous time serve both, by way of the bilinear
 * map z = (1 + w)/(1 − w), which takes the unit circle to the imaginary axis.
 *
 * @param period the sample time: 0 in continuous time, and NaN while it has no value
 */
public record Plane(double period) {
    /** The s-plane. */
    public static final Plane CONTINUOUS = new Plane(0);

    public static Plane of(Study study) {
        return new Plane(
                study.sampleTime().filter(time -> !time.isConstant()).isPresent() ? Double.NaN : study.period());
    }

    public boolean isDiscrete() {
        return period != 0;
    }

    public String variable() {
        return isDiscrete() ? "z" : "s";
    }

    public Boundary boundary() {
        return Boundary.of(variable());
    }

    /** Words such as "in the right half-plane". */
    public String describe(Side side) {
        return RootTexts.place(boundary(), side);
    }

    /** A polynomial that is stable by the left half-plane just where this one is stable here; n bounds the degree. */
    public Polynomial toHalfPlane(Polynomial polynomial, int n) {
        return isDiscrete() ? polynomial.bilinear(n) : polynomial;
    }

    /** The same for coefficients by rising power. The last of the result is 0 if z = −1 is a root. */
    public List<RationalFunction> toHalfPlane(List<RationalFunction> coefficients) {
        if (!isDiscrete()) {
            return coefficients;
        }
        int degree = coefficients.size() - 1;
        List<Polynomial> images = IntStream.rangeClosed(0, degree)
                .mapToObj(power -> coefficients.get(power).isZero()
                        ? Polynomial.ZERO
                        : Polynomial.ONE.timesPower(power).bilinear(degree))
                .toList();
        return IntStream.rangeClosed(0, degree)
                .mapToObj(k -> RationalFunction.sum(IntStream.rangeClosed(0, degree)
                        .mapToObj(power -> coefficients
                                .get(power)
                                .multiply(RationalFunction.of(images.get(power).coefficient(k))))
                        .toList()))
                .toList();
    }

    /** The frequency in rad/s of the point at this height on the imaginary axis of the half-plane form. */
    public double frequency(double height) {
        return isDiscrete() ? 2 * Math.atan(height) / period : height;
    }

    /** The damping ratio of a pole; NaN for s = 0 and z = 1. */
    public double damping(Root pole) {
        if (isDiscrete() && pole.abs() == 0) {
            return 1;
        }
        return -decayExponent(pole) / Math.hypot(decayExponent(pole), turn(pole)) + 0.0;
    }

    /** The natural frequency of a pole in rad/s; for a sampled pole that of ln(z)/T. */
    public double naturalFrequency(Root pole) {
        return Math.hypot(decayExponent(pole), turn(pole)) / (isDiscrete() ? period : 1);
    }

    private double decayExponent(Root pole) {
        return pole.side() == Side.ON ? 0 : isDiscrete() ? Math.log(pole.abs()) : pole.re();
    }

    private double turn(Root pole) {
        return isDiscrete() ? Math.atan2(pole.im(), pole.re()) : pole.im();
    }
}
