package org.loopwright.analysis.system;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.frequency.FrequencyResponse;
import org.loopwright.analysis.frequency.Margins;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.sampled.DrivenSystem;
import org.loopwright.analysis.sampled.SampledSignal;
import org.loopwright.analysis.signal.Excitation;
import org.loopwright.reduction.graph.Signal;

/**
 * The services of the system under study, in numbers. Each is computed at first use, once for each study, and shared
 * by all analyses and threads. A symbol with no value gives a {@code MissingValueException}.
 */
public final class CompiledSystem {
    private record LoopResponse(FrequencyResponse response) {}

    /** @param transform that of the signal or, with a sample time, of its samples */
    public record Response(RationalFunction transform, TimeResponse response) {}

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
        return step().response();
    }

    /** Returns the response of the study's output to a signal at its input. With samplers it is exact between samples. */
    public Response responseTo(Excitation input) {
        return input.terms().equals(Excitation.STEP.terms()) ? step() : compute(input);
    }

    /** Simulates the response to an input that has no transform. */
    public TimeResponse simulated(DoubleUnaryOperator input) {
        Optional<DrivenSystem> pulse = driven(RationalFunction.ONE);
        if (pulse.isEmpty()) {
            return TimeResponse.driven(transfer(), timeBase(), input);
        }
        if (!pulse.get().needsOnlySamples(signal(study.to()))) {
            throw new InputException(
                    study.from() + " acts between its samples too, so it needs an input that has a transform:"
                            + " sums and products of powers of t, exp, sin and cos.");
        }
        return TimeResponse.driven(pulse.get().signal(signal(study.to())), timeBase(), input);
    }

    private Response step() {
        return study.shared(Response.class, () -> compute(Excitation.STEP));
    }

    private Response compute(Excitation input) {
        if (study.numeric().sampledData().isEmpty()) {
            RationalFunction drive = MissingValueException.check(input.transform(study.sampleTime()), study.variable());
            RationalFunction transform = transfer().multiply(drive);
            return new Response(transform, TimeResponse.of(transform, timeBase()));
        }
        SampledSignal output = driven(MissingValueException.check(input.transform(Optional.empty()), "s"))
                .orElseThrow()
                .signal(signal(study.to()));
        return new Response(output.samples(), TimeResponse.of(output, timeBase()));
    }

    private Optional<DrivenSystem> driven(RationalFunction input) {
        return study.numeric().sampledData().map(system -> {
            MissingValueException.check(study.sampleTime().orElseThrow(), study.variable());
            // Refuses the symbols that have no value.
            study.numeric().transferOfHeldInput();
            return system.driven(signal(study.from()), input);
        });
    }

    private Signal signal(String name) {
        return study.numeric().graph().signal(name);
    }
}
