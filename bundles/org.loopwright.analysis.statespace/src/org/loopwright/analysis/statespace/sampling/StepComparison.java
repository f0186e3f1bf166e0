package org.loopwright.analysis.statespace.sampling;

import java.util.List;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.response.TimeResponse;

/** The step responses of a system and of what stands for it, in one picture. */
final class StepComparison {
    private StepComparison() {}

    static Plot of(String firstName, TimeResponse first, String secondName, TimeResponse second) {
        double end = Math.max(first.span(), 5 * second.timeBase().period());
        Curve other = second.curve(secondName, end).coloured(1);
        return Plot.of(
                "step",
                "Step responses",
                Axis.linear("Time", "s").between(0, end),
                Axis.linear("Output", ""),
                List.of(
                        first.curve(firstName, end),
                        second.timeBase().period() > 0 ? other.styled(Curve.Style.STAIRS) : other));
    }
}
