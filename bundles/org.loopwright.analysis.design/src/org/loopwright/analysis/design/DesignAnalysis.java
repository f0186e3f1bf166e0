package org.loopwright.analysis.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.loopwright.analysis.Analysis;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.design.common.DesignOptions;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Result;

/** Designs a controller by one of several methods. A design that cannot be had is refused with the reason. */
public final class DesignAnalysis implements Analysis {
    private static final Option METHOD = Option.choice(
                    "method",
                    "Method",
                    "What to design.",
                    Arrays.stream(DesignMethod.values()).map(DesignMethod::word).toArray(String[]::new))
            .used(Option.Use.POSITIONAL);

    @Override
    public List<Option> options() {
        return Stream.concat(Stream.of(METHOD), DesignOptions.ALL.stream()).toList();
    }

    @Override
    public boolean uses(Option option, Arguments arguments) {
        return option.equals(METHOD)
                || DesignMethod.of(arguments.choice(METHOD)).uses(option);
    }

    @Override
    public Result run(Study study, Arguments arguments) {
        DesignMethod method = DesignMethod.of(arguments.choice(METHOD));
        Result.Builder result = Result.builder(Assurance.EXACT).json("method", method.word());
        method.design(study, arguments, result);
        for (Option option : DesignOptions.ALL) {
            if (!method.uses(option) && arguments.text(option).isPresent()) {
                result.warning("The method " + method.word() + " does not use " + option.mention() + ".");
            }
        }
        return result.build();
    }
}
