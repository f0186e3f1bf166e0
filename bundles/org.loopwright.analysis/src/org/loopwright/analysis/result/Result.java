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
 */
public record Result(List<Part> parts, List<Plot> plots, Json json, Optional<StateModel> model) {
    /** Copies the lists. */
    public Result {
        parts = List.copyOf(parts);
        plots = List.copyOf(plots);
    }

    /** Starts an empty result. */
    public static Builder builder() {
        return new Builder();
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

        private Builder() {}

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
            return new Result(parts, plots, json, model);
        }
    }
}
