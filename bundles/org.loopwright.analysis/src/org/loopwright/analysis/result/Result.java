package org.loopwright.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.loopwright.analysis.plot.Plot;

/**
 * Everything that an analysis found.
 *
 * @param parts for people, most important first
 * @param plots the pictures; the first is the one shown at first and written by {@code --plot}
 * @param json for programs
 * @param model for export to other programs, if the analysis gives one
 * @param assurance how sure all this is
 */
public record Result(List<Part> parts, List<Plot> plots, Json json, Optional<StateModel> model, Assurance assurance) {
    private static final Assurance UNSTATED =
            Assurance.of(Certainty.SEARCHED, "The analysis does not say how sure its result is.");

    /** Copies the lists, and puts the assurance into the JSON and the model. */
    public Result {
        parts = List.copyOf(parts);
        plots = List.copyOf(plots);
        assurance.addTo(json);
        List<String> caveats = assurance.caveats();
        model = model.map(each -> each.withCaveats(caveats));
    }

    /** @deprecated Say how sure the result is. Without that it counts as one that could have missed something. */
    @Deprecated
    public Result(List<Part> parts, List<Plot> plots, Json json, Optional<StateModel> model) {
        this(parts, plots, json, model, UNSTATED);
    }

    /** Starts an empty result that is at best this sure. */
    public static Builder builder(Assurance assurance) {
        return new Builder(assurance);
    }

    /** @deprecated Use {@link #builder(Assurance)}. This result counts as one that could have missed something. */
    @Deprecated
    public static Builder builder() {
        return new Builder(UNSTATED);
    }

    /** Returns the first verdict among the parts. */
    public Optional<Verdict> verdict() {
        return parts.stream()
                .filter(Verdict.class::isInstance)
                .map(Verdict.class::cast)
                .findFirst();
    }

    /** Collects the parts of a result. */
    public static final class Builder {
        private final List<Part> parts = new ArrayList<>();
        private final List<Plot> plots = new ArrayList<>();
        private final Json json = new Json();

        private Optional<StateModel> model = Optional.empty();

        private Assurance assurance;

        private Builder(Assurance assurance) {
            this.assurance = assurance;
        }

        /** Notes that the result rests on something of this assurance too. */
        public Builder restsOn(Assurance other) {
            assurance = assurance.and(other);
            return this;
        }

        /** Notes that the result is at best this sure, and says why in a sentence. */
        public Builder caveat(Certainty certainty, String reason) {
            return restsOn(Assurance.of(certainty, reason));
        }

        /** Adds any part. */
        public Builder add(Part part) {
            parts.add(part);
            return this;
        }

        /** Starts a section. */
        public Builder heading(String text) {
            return add(new Heading(text));
        }

        /** Adds a named quantity. */
        public Builder value(String label, Text value) {
            return add(new Value(label, value));
        }

        /** Adds a named number; NaN reads "none". */
        public Builder value(String label, double number, String unit) {
            return value(label, Text.of(number, unit));
        }

        /** Adds an equation. */
        public Builder formula(String caption, Text math) {
            return add(new Formula(caption, math));
        }

        /** Adds a sentence of explanation. */
        public Builder remark(String text) {
            return add(new Remark(text, false));
        }

        /** Adds a sentence that the user must not miss. */
        public Builder warning(String text) {
            return add(new Remark(text, true));
        }

        /** Adds a picture. */
        public Builder plot(Plot plot) {
            plots.add(plot);
            return this;
        }

        /** Adds a member to the JSON; see {@link Json} for the values. */
        public Builder json(String key, @Nullable Object value) {
            json.put(key, value);
            return this;
        }

        /** Sets the state-space model that the user can export. */
        public Builder model(StateModel exported) {
            model = Optional.of(exported);
            return this;
        }

        /** Returns the result. */
        public Result build() {
            return new Result(parts, plots, json, model, assurance);
        }
    }
}
