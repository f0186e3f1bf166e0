package org.loopwright.analysis.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.LinearSystem;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.validation.Descriptions;

/** Tells the reader of a result on a diagram with samplers when it holds, and how sure it can be. */
public final class SamplingNote {
    private final Study study;
    private final boolean applies;

    private SamplingNote(Study study) {
        this.study = study;
        applies = study.isDiscrete() && GainKinds.isSampledData(study.document());
    }

    public static SamplingNote of(Study study) {
        return study.shared(SamplingNote.class, () -> new SamplingNote(study));
    }

    /** Returns whether the study is in z, and its diagram has a sampler or blocks both in s and in z. */
    public boolean applies() {
        return applies;
    }

    /** Returns the sentence for a diagram with samplers. */
    public Optional<String> sentence() {
        if (!applies) {
            return leftOut();
        }
        return Optional.of("The diagram has samplers. What is given in z holds at the sampling instants (sample time "
                + study.sampleTime().orElseThrow().toText() + ").");
    }

    /** Returns the sentence for a study in s that leaves the sampled part of its diagram out. */
    public Optional<String> leftOut() {
        List<String> blocks = study.leftOut().stream()
                .map(Descriptions::of)
                .distinct()
                .sorted()
                .toList();
        return blocks.isEmpty()
                ? Optional.empty()
                : Optional.of("No sampler lies upstream of " + study.to()
                        + ", so its results are in s. They leave out the"
                        + " sampled part, and so does any verdict on stability: " + String.join(", ", blocks) + ".");
    }

    /** Adds the sentence to a JSON object, and returns it. */
    public Json addTo(Json json) {
        sentence().ifPresent(sentence -> json.put("sampling", sentence));
        return json;
    }

    /** Returns how sure the functions of one of the study's systems are: not exact, if its exponentials are rounded. */
    public Assurance assurance(LinearSystem system) {
        boolean exact = !applies
                || InputException.unlessBadInput(system::sampledData)
                        .flatMap(sampled -> sampled)
                        .map(sampled -> sampled.transform().isExact())
                        .orElse(true);
        return exact ? Assurance.EXACT : Assurance.NUMERIC;
    }

    Result explain(Result result) {
        if (sentence().isEmpty()) {
            return result;
        }
        List<Part> parts = new ArrayList<>(result.parts());
        parts.add(result.verdict().isPresent() ? 1 : 0, new Remark(sentence().orElseThrow(), false));
        if (!applies) {
            return new Result(parts, result.plots(), addTo(result.json()), result.model(), result.assurance());
        }
        // An analysis may have kept a symbol or put in a value of its own, so only a period in symbols rules rounding
        // out.
        boolean rounded = study.sampleTime().orElseThrow().isConstant();
        return new Result(
                parts,
                result.plots(),
                addTo(result.json()),
                result.model(),
                result.assurance()
                        .and(rounded ? Assurance.NUMERIC : Assurance.EXACT)
                        .and(ofBareBlocks()));
    }

    /** Only the working with starred transforms can take a bare name as a block. */
    private Assurance ofBareBlocks() {
        return GainKinds.of(study.document()).bareBlocks().keySet().stream()
                .map(
                        name -> Assurance.of(
                                Certainty.APPROXIMATED,
                                name
                                        + " has no expression, and counts here as a plain gain. Give it its expression, or make it a parameter."))
                .reduce(Assurance.EXACT, Assurance::and);
    }
}
