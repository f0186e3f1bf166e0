package org.loopwright.example;

import java.util.Arrays;
import java.util.List;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyGrid;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Result;

/** The group delay: the rate at which the phase falls with frequency. */
public final class GroupDelay implements Analysis {
    private static final Option AT =
            Option.of(Option.Kind.NUMBER, "at", "At (rad/s)", "The frequency.").orElse("0");

    @Override
    public List<Option> options() {
        return List.of(AT);
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        FrequencyResponse response = FrequencyResponse.of(study.numeric().transfer(), study.period());
        double delay = -response.at(arguments.number(AT).orElseThrow()).phaseSlope();

        double[] x = FrequencyGrid.logarithmic(response);
        double[] y = Arrays.stream(x).map(w -> -response.at(w).phaseSlope()).toArray();
        Axis frequency = Axis.log("Frequency", Axis.RAD_PER_S);
        List<Curve> curves = List.of(Curve.of("Group delay", x, y));

        return Result.builder(Assurance.NUMERIC)
                .value("Group delay", delay, "s")
                .json("delay", delay)
                .plot(Plot.of("delay", "Group delay", frequency, Axis.linear("Delay", "s"), curves))
                .build();
    }
}
