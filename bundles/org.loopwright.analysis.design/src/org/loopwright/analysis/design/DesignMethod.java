package org.loopwright.analysis.design;

import java.util.List;
import java.util.Locale;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.design.common.DesignOptions;
import org.loopwright.analysis.design.loop.DeadbeatDesign;
import org.loopwright.analysis.design.loop.GainDesign;
import org.loopwright.analysis.design.loop.NetworkDesign;
import org.loopwright.analysis.design.loop.PidDesign;
import org.loopwright.analysis.design.loop.SmithDesign;
import org.loopwright.analysis.design.state.LyapunovMethod;
import org.loopwright.analysis.design.state.ObserverDesign;
import org.loopwright.analysis.design.state.RegulatorDesign;
import org.loopwright.analysis.result.Result;

/** The design methods, each with the options that it reads. */
enum DesignMethod {
    GAIN(GainDesign::run, DesignOptions.withAccuracy(DesignOptions.PHASE_MARGIN, DesignOptions.DAMPING)),
    LEAD(NetworkDesign::lead, DesignOptions.withAccuracy(DesignOptions.PHASE_MARGIN)),
    LAG(NetworkDesign::lag, DesignOptions.withAccuracy(DesignOptions.PHASE_MARGIN)),
    LEAD_LAG(NetworkDesign::leadLag, DesignOptions.withAccuracy(DesignOptions.PHASE_MARGIN)),
    PID(
            PidDesign::run,
            List.of(
                    DesignOptions.TERMS,
                    DesignOptions.RULE,
                    DesignOptions.PHASE_MARGIN,
                    DesignOptions.CROSSOVER,
                    DesignOptions.FILTER)),
    PLACE(RegulatorDesign::place, List.of(DesignOptions.POLES, DesignOptions.OBSERVER_POLES)),
    OBSERVER(ObserverDesign::place, List.of(DesignOptions.POLES)),
    LQR(RegulatorDesign::optimal, List.of(DesignOptions.Q, DesignOptions.R, DesignOptions.OBSERVER_POLES)),
    KALMAN(ObserverDesign::kalman, List.of(DesignOptions.Q, DesignOptions.R)),
    LYAPUNOV(LyapunovMethod::run, List.of(DesignOptions.Q)),
    SMITH(SmithDesign::run, List.of(DesignOptions.CONTROLLER)),
    DEADBEAT(DeadbeatDesign::run, List.of(DesignOptions.INPUT, DesignOptions.RIPPLE_FREE));

    private final Procedure procedure;
    private final List<Option> options;

    /** Adds a design to a result. */
    private interface Procedure {
        void run(Study study, Arguments arguments, Result.Builder result);
    }

    DesignMethod(Procedure procedure, List<Option> options) {
        this.procedure = procedure;
        this.options = options;
    }

    static DesignMethod of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean uses(Option option) {
        return options.contains(option);
    }

    void design(Study study, Arguments arguments, Result.Builder result) {
        procedure.run(study, arguments, result);
    }
}
