package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.loopwright.model.sampling.GainKind;

/**
 * Whether a gain that a rule makes in a diagram with samplers can stand in one block. Gains in s form a field, and so do
 * gains in z, but the latter only between samples: 1 + D(z) or 1/D(z) would pass on a continuous signal in part, which a
 * block in z does not. Times a gain in z, which samples first, they are blocks again.
 */
enum SampledRole {
    PLAIN,
    CONTINUOUS,
    DIGITAL,
    SAMPLER,
    /** A function of z that is right only for a signal that is sampled already. */
    OF_SAMPLES,
    /** No one block does this. */
    NONE;

    static SampledRole of(GainKind kind) {
        return switch (kind) {
            case PLAIN -> PLAIN;
            case CONTINUOUS -> CONTINUOUS;
            case DIGITAL -> DIGITAL;
            case SAMPLER -> SAMPLER;
            case MIXED -> NONE;
        };
    }

    SampledRole times(SampledRole other) {
        if (this == PLAIN || other == PLAIN) {
            return this == PLAIN ? other : this;
        }
        if (isInZ() && other.isInZ()) {
            return this == other ? this : DIGITAL;
        }
        return this == CONTINUOUS && other == CONTINUOUS ? this : NONE;
    }

    SampledRole plus(SampledRole other) {
        SampledRole both = times(other);
        if (both.isInZ()) {
            return this == other ? this : OF_SAMPLES;
        }
        return both == SAMPLER ? NONE : both;
    }

    SampledRole reciprocal() {
        return this == DIGITAL ? OF_SAMPLES : this == SAMPLER ? NONE : this;
    }

    /** Why no block can have this gain, if none can. */
    Optional<String> obstacle() {
        return switch (this) {
            case NONE ->
                Optional.of("A sampler is no gain: it cannot be undone, and what is in s, what is in z and the samplers"
                        + " between them must stay apart and in order.");
            case OF_SAMPLES ->
                Optional.of("A block in z samples its input, so this would make a sampled signal of a continuous one.");
            default -> Optional.empty();
        };
    }

    /** Cuts a chain into the longest stretches whose gains can be multiplied. A sampler is left on its own. */
    static <T> List<List<T>> stretches(List<T> chain, Function<T, Gain> gains) {
        List<List<T>> stretches = new ArrayList<>();
        SampledRole soFar = NONE;
        for (T link : chain) {
            SampledRole own = gains.apply(link).role();
            soFar = soFar.times(own);
            if (soFar == NONE || soFar == SAMPLER) {
                stretches.add(new ArrayList<>());
                soFar = own;
            }
            stretches.get(stretches.size() - 1).add(link);
        }
        return stretches;
    }

    private boolean isInZ() {
        return this == DIGITAL || this == OF_SAMPLES;
    }
}
