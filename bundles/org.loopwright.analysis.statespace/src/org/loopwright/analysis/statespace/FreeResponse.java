package org.loopwright.analysis.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.inverse.Inversion;
import org.loopwright.analysis.inverse.PartialFractions;
import org.loopwright.analysis.inverse.SignalText;
import org.loopwright.analysis.plot.Axis;
import org.loopwright.analysis.plot.Curve;
import org.loopwright.analysis.plot.Panel;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.analysis.response.TimeResponse;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.MatrixTexts;
import org.loopwright.analysis.wording.Spelling;

/** The transition matrix, and the response from an initial state, as inverse transforms of (sI - A)⁻¹ or z (zI - A)⁻¹. */
final class FreeResponse {
    /** The matrix has n² entries of n terms each. */
    private static final int MOST_STATES = 12;

    private static final int MOST_STATES_SHOWN = 4;
    private static final int WIDEST_ROW = 90;
    private static final int MOST_CURVES = 8;
    private static final String TOO_LARGE = "It is too large to show. The JSON of the state-space command has it.";

    private final TimeBase timeBase;
    private final StateModel model;
    private final StateSpace system;
    private final PartialFractions fractions;
    private final Result.Builder result;

    /** A JSON string that is worked out only if it is written, which a view that follows a slider never does. */
    private record Deferred(Supplier<String> text) {
        @Override
        public String toString() {
            return text.get();
        }
    }

    FreeResponse(Study study, StateModel model, Result.Builder result) {
        this.timeBase = study.timeBase();
        this.model = model;
        this.system = model.matrices();
        this.fractions = new PartialFractions(timeBase.variable());
        this.result = result;
    }

    void addTransition() {
        int n = system.states();
        Text name = timeBase.choose(Text.math("exp(At)", "e^{At}"), Text.math("A^k", "A^k"));
        result.json("transition", n == 0 ? List.of() : null);
        if (n == 0) {
            return;
        }
        result.heading("Transition matrix");
        if (n > MOST_STATES || system.a().toExpression().symbols().contains(timeBase.timeVariable())) {
            result.remark(
                    n > MOST_STATES
                            ? "It is written out for at most " + MOST_STATES + " states."
                            : "A symbol has the name of the time variable. Give it a value or another name.");
            return;
        }
        try {
            ExactMatrix transforms = transforms(ExactMatrix.identity(n), ExactMatrix.identity(n));
            if (n > MOST_STATES_SHOWN && system.a().toExpression().symbols().isEmpty()) {
                result.json(
                                "transition",
                                MatrixTexts.entries(
                                        transforms, entry -> new Deferred(() -> closedForm(inverse(entry)))))
                        .remark(TOO_LARGE);
            } else {
                List<List<Inversion>> entries = MatrixTexts.entries(transforms, this::inverse);
                result.json(
                        "transition",
                        entries.stream()
                                .map(row -> row.stream().map(this::closedForm).toList())
                                .toList());
                show(name, entries);
            }
            if (timeBase.sampleTime().isPresent()) {
                // The powers of A follow their closed forms once the eigenvalues at 0 have died out.
                result.json(
                        "transitionFromSample",
                        system.a().characteristicPolynomial("z").coefficients("z").stream()
                                .takeWhile(RationalFunction::isZero)
                                .count());
            }
        } catch (MissingValueException e) {
            result.remark("The eigenvalues have no exact form, so it needs values for " + String.join(", ", e.symbols())
                    + ".");
        }
    }

    /** Adds the states and the outputs that follow from an initial state with no input. */
    void addResponse(ExactMatrix initial, double[] times) {
        ExactMatrix transforms = transforms(system.c().above(ExactMatrix.identity(system.states())), initial);
        List<String> missing = Stream.concat(
                        transforms.toExpression().symbols().stream(),
                        timeBase.sampleTime().stream().flatMap(period -> period.symbols().stream()))
                .distinct()
                .filter(symbol -> !symbol.equals(timeBase.variable()))
                .toList();
        if (!missing.isEmpty()) {
            throw new MissingValueException(missing);
        }
        List<String> names =
                Stream.concat(model.outputs().stream(), model.states().stream()).toList();
        List<TimeResponse> responses = transforms.transpose().row(0).stream()
                .map(transform -> new TimeResponse(transform, timeBase, fractions))
                .toList();
        List<List<Text>> rows = new ArrayList<>();
        List<Json> json = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            TimeResponse response = responses.get(i);
            Inversion inverse = inverse(transforms.get(i, 0));
            List<Text> row = new ArrayList<>(List.of(Text.plain(names.get(i))));
            Arrays.stream(times).forEach(time -> row.add(Text.of(response.at(time))));
            row.add(
                    system.states() <= MOST_STATES
                            ? new SignalText(inverse, Spelling.PEOPLE.allowingFor(response.cancellation())).whole()
                            : Text.plain("too long to show"));
            rows.add(row);
            json.add(new Json()
                    .put("signal", names.get(i))
                    .put("closedForm", closedForm(inverse, Spelling.PROGRAMS.allowingFor(response.cancellation())))
                    .put("closedFormFrom", inverse.lastStart().doubleValue() * timeBase.period())
                    .put(
                            "points",
                            Arrays.stream(times)
                                    .mapToObj(
                                            time -> new Json().put("time", time).put("value", response.at(time)))
                                    .toList()));
        }
        List<String> header = Stream.of(
                        Stream.of("Signal"),
                        Arrays.stream(times).mapToObj(time -> "At " + Numbers.format(time, "s")),
                        Stream.of("Closed form"))
                .flatMap(each -> each)
                .toList();
        result.heading("Response from the initial state")
                .add(Table.of("", header, rows))
                .json("freeResponse", json)
                .plot(plot(names, responses));
    }

    private Plot plot(List<String> names, List<TimeResponse> responses) {
        double end = responses.stream()
                .filter(TimeResponse::moves)
                .mapToDouble(TimeResponse::span)
                .max()
                .orElse(10 * Math.max(timeBase.period(), 0.1));
        int outputs = system.outputs();
        Function<IntStream, List<Curve>> curves = indexes -> indexes.limit(MOST_CURVES)
                .mapToObj(i -> responses.get(i).curve(names.get(i), end).coloured(i))
                .toList();
        return new Plot(
                "initial",
                "Response from the initial state",
                Axis.linear("Time", "s").between(0, end),
                List.of(
                        Panel.of(Axis.linear("Outputs", ""), curves.apply(IntStream.range(0, outputs))),
                        Panel.of(Axis.linear("States", ""), curves.apply(IntStream.range(outputs, names.size())))));
    }

    private void show(Text name, List<List<Inversion>> entries) {
        if (entries.size() > MOST_STATES_SHOWN) {
            result.remark(TOO_LARGE);
            return;
        }
        List<List<Text>> rows = entries.stream()
                .map(row -> row.stream()
                        .map(entry -> new SignalText(entry, Spelling.PEOPLE.allowingFor(largestResidue(entry))).whole())
                        .toList())
                .toList();
        if (rows.stream()
                .allMatch(row ->
                        row.stream().mapToInt(entry -> entry.plain().length()).sum() <= WIDEST_ROW)) {
            result.formula("", MatrixTexts.equation(name, rows));
        } else {
            int n = rows.size();
            result.add(new Table(
                    "",
                    List.of(Text.plain("Row, column"), name),
                    IntStream.range(0, n * n)
                            .mapToObj(i -> List.of(
                                    Text.plain((i / n + 1) + ", " + (i % n + 1)),
                                    rows.get(i / n).get(i % n)))
                            .toList()));
        }
        if (rows.stream().flatMap(List::stream).anyMatch(entry -> entry.plain().contains("sqrt"))
                && !system.a().toExpression().symbols().isEmpty()) {
            result.remark("For values that make a root imaginary, cos and sin become cosh and sinh.");
        }
    }

    /** Close eigenvalues give large terms that cancel, and these need more digits. */
    private static double largestResidue(Inversion entry) {
        return entry.pieces().stream()
                .flatMap(piece -> piece.modes().stream())
                .map(mode -> mode.coefficients().get(0))
                .flatMap(residue -> Stream.of(residue.re(), residue.im()))
                .filter(RationalFunction::isConstant)
                .mapToDouble(part -> Math.abs(part.doubleValue()))
                .reduce(1, Math::max);
    }

    private ExactMatrix transforms(ExactMatrix observed, ExactMatrix initial) {
        ExactMatrix resolvent = new StateSpace(
                        system.a(), initial, observed, ExactMatrix.zero(observed.rows(), initial.columns()))
                .transfer(timeBase.variable());
        // An initial state acts as an impulse one step early: the transform of a step, with its integration undone.
        return resolvent.multiply(timeBase.step().multiply(timeBase.restFactor()));
    }

    private Inversion inverse(RationalFunction transform) {
        return Inversion.of(transform, fractions).orElseThrow();
    }

    private String closedForm(Inversion entry) {
        return closedForm(entry, Spelling.PROGRAMS.allowingFor(largestResidue(entry)));
    }

    private String closedForm(Inversion inverse, Spelling spelling) {
        return inverse.sum(
                        spelling,
                        RationalFunction.symbol("t")
                                .divide(timeBase.sampleTime().orElse(RationalFunction.ONE))
                                .toExpression())
                .toExplicitText();
    }
}
