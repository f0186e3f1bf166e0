package org.loopwright.analysis.stability.plane;

import java.util.List;
import java.util.stream.IntStream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;

/** Takes polynomials with symbols to the {@linkplain TimeBase half-plane form}, where the criteria for s apply. */
public final class HalfPlaneForm {
    private HalfPlaneForm() {}

    /** For coefficients by rising power. The last of the result is 0 if z = −1 is a root. */
    public static List<RationalFunction> of(List<RationalFunction> coefficients, TimeBase time) {
        int degree = coefficients.size() - 1;
        List<Polynomial> images = IntStream.rangeClosed(0, degree)
                .mapToObj(power -> coefficients.get(power).isZero()
                        ? Polynomial.ZERO
                        : time.toHalfPlane(Polynomial.ONE.timesPower(power), degree))
                .toList();
        return IntStream.rangeClosed(0, degree)
                .mapToObj(k -> RationalFunction.sum(IntStream.rangeClosed(0, degree)
                        .filter(power -> !images.get(power).coefficient(k).isZero())
                        .mapToObj(power -> coefficients
                                .get(power)
                                .multiply(RationalFunction.of(images.get(power).coefficient(k))))
                        .toList()))
                .toList();
    }
}
