package org.loopwright.analysis.stability.range;

import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.PoleCount;

/** The systems that the values of one parameter give, as a search takes them: one at a time. */
interface Members {
    String parameter();

    /** Its sample time may hold the parameter. */
    TimeBase time();

    /** Returns the characteristic function in numbers; nothing where a value makes no system, as a negative delay does. */
    Optional<RationalFunction> member(double value);

    /** Counts the poles at a value. One that makes no system, or sends a pole to infinity, counts as not well posed. */
    PoleCount poles(double value);

    /** Returns a member with Padé approximants for its delays. */
    RationalFunction approximated(RationalFunction sum, int order);

    /** Returns the sizes at which the parameter matters, rising; at least one. */
    double[] scales();

    /** Returns the stable ranges of an approximant, where algebra gives them. */
    List<Interval> guesses();
}
