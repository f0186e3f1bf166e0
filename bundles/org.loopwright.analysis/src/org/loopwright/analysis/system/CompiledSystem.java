package org.loopwright.analysis.system;

import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.response.TimeResponse;

/**
 * The services of the system under study, in numbers. Each is computed at first use, once for each study, and shared
 * by all analyses and threads. A symbol with no value gives a {@code MissingValueException}.
 */
public final class CompiledSystem {
    private record LoopResponse(FrequencyResponse response) {}

    private final Study study;

    private CompiledSystem(Study study) {
        this.study = study;
    }

    public static CompiledSystem of(Study study) {
        return new CompiledSystem(study);
    }

    public TimeBase timeBase() {
        return study.timeBase();
    }

    /** Returns the transfer function between the study's input and output. */
    public RationalFunction transfer() {
        return study.numeric().transfer();
    }

    /** Returns the broken loop. */
    public Loop loop() {
        return study.numeric().loop();
    }

    /** Counts the poles of the whole diagram, hidden ones included, beyond and on the stability boundary. */
    public PoleCount poleCount() {
        return study.numeric().poleCount();
    }

    /** Returns the frequency response between the study's input and output. */
    public FrequencyResponse frequencyResponse() {
        return study.shared(FrequencyResponse.class, () -> FrequencyResponse.of(transfer(), study.period()));
    }

    /** Returns the frequency response of the broken loop. */
    public FrequencyResponse loopResponse() {
        return study.shared(
                        LoopResponse.class, () -> new LoopResponse(FrequencyResponse.of(loop().gain(), study.period())))
                .response();
    }

    /** Returns all margins of the broken loop. */
    public Margins margins() {
        return study.shared(Margins.class, () -> Margins.of(loopResponse()));
    }

    /** Returns the response of the study's output to a unit step at its input. */
    public TimeResponse stepResponse() {
        return study.shared(TimeResponse.class, () -> TimeResponse.step(transfer(), study.timeBase()));
    }
}
