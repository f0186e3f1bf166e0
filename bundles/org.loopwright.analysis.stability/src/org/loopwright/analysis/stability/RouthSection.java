package org.loopwright.analysis.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary.Side;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.stability.criteria.Conditions;
import org.loopwright.analysis.stability.criteria.Hurwitz;
import org.loopwright.analysis.stability.criteria.RouthArray;
import org.loopwright.analysis.stability.criteria.RouthArray.Origin;
import org.loopwright.analysis.stability.criteria.RouthArray.Row;
import org.loopwright.analysis.stability.plane.MathTexts;
import org.loopwright.analysis.wording.RootTexts;
import org.loopwright.analysis.wording.Spelling;

/** Shows the Routh array with its special cases and counts, the Hurwitz determinants, and the inequalities. */
final class RouthSection {
    private final RouthArray array;
    private final TimeBase time;
    private final Result.Builder result;

    RouthSection(RouthArray array, TimeBase time, Result.Builder result) {
        this.array = array;
        this.time = time;
        this.result = result;
    }

    void addConditions(RationalFunction leadingCoefficient) {
        Conditions conditions = Conditions.of(array, leadingCoefficient);
        result.heading("Conditions for stability")
                .json("conditions", conditions.possible() ? conditions.positive() : null);
        conditions
                .assumed()
                .ifPresent(leading -> result.formula("Assumed", positive(leading))
                        .remark("Where that holds, these are the conditions.")
                        .json("assumedPositive", leading));
        if (!conditions.possible()) {
            result.remark("No values make the system stable.");
            return;
        }
        conditions.positive().forEach(condition -> result.formula("", positive(condition)));
        result.remark((conditions.positive().isEmpty() ? "There are no others." : "All must hold.")
                + " Each symbol counts as a real constant.");
    }

    void addArray() {
        List<Row> rows = array.rows();
        int width = rows.get(0).entries().size();
        boolean signed = array.signChanges(0).isPresent();
        List<List<Text>> cells = new ArrayList<>();
        for (Row row : rows) {
            String power = array.variable() + "^";
            List<Text> line = new ArrayList<>(List.of(Text.math(power + row.power(), power + "{" + row.power() + "}")));
            row.entries().forEach(entry -> line.add(MathTexts.value(entry)));
            if (signed) {
                line.addAll(Collections.nCopies(width - row.entries().size(), Text.plain("")));
                line.add(Text.plain(array.sign(row.first()) > 0 ? "(+)" : "(−)"));
            }
            cells.add(line);
        }
        result.add(new Table("", List.of(), cells));
        explainSpecialCases();
        array.signChanges(0).ifPresent(changes -> result.remark(counts(changes)));
        result.json(
                "routh",
                new Json()
                        .put("variable", array.variable())
                        .put("firstColumn", json(array.firstColumn()))
                        .put(
                                "rows",
                                rows.stream().map(row -> json(row.entries())).toList()));
    }

    /** Only sampling makes digits that are not the user's own. */
    private List<String> json(List<RationalFunction> entries) {
        return entries.stream()
                .map(entry ->
                        time.sampleTime().isPresent() ? MathTexts.json(entry, Spelling.PROGRAMS) : entry.toString())
                .toList();
    }

    void addDeterminants(List<RationalFunction> coefficients) {
        List<RationalFunction> determinants = Hurwitz.determinants(coefficients, array);
        result.heading("Hurwitz determinants").json("hurwitz", determinants);
        for (int i = 1; i <= determinants.size(); i++) {
            MathTexts.equation(Text.math("Δ" + i, "\\Delta_{" + i + "}"), determinants.get(i - 1))
                    .ifPresent(text -> result.formula("", text));
        }
    }

    private void explainSpecialCases() {
        for (int i = 1; i < array.rows().size(); i++) {
            Row row = array.rows().get(i);
            String name = "Row " + array.variable() + "^" + row.power();
            if (row.origin() == Origin.DERIVATIVE) {
                result.remark(name
                        + " was all zeros. It is replaced by the derivative of the auxiliary polynomial above it.");
                MathTexts.equation(
                                "A", array.variable(), array.rows().get(i - 1).toPolynomial(array.variable()))
                        .ifPresent(text -> result.formula("", text));
            } else if (row.origin() == Origin.EPSILON) {
                String epsilon = row.first().toText();
                boolean spread = row.entries().stream().skip(1).anyMatch(entry -> entry.dependsOn(epsilon));
                result.remark(name + " began with 0, for which a small " + epsilon + " > 0 stands in."
                        + (spread
                                ? " It multiplies the factor that this row shares with the one above, so that a later row of zeros still shows."
                                : ""));
            }
        }
    }

    private String counts(int changes) {
        int onAxis = array.rootsOnAxis().orElseThrow();
        return "The first column has " + MathTexts.count(changes, "sign change") + ": "
                + MathTexts.count(changes, "root") + " "
                + RootTexts.place(time.boundary(), Side.BEYOND) + ", " + onAxis + " "
                + RootTexts.place(time.boundary(), Side.ON) + " and "
                + (array.rows().size() - 1 - changes - onAxis) + " " + RootTexts.place(time.boundary(), Side.INSIDE)
                + ".";
    }

    private static Text positive(RationalFunction value) {
        return MathTexts.relation(MathTexts.value(value), ">", Text.of(0));
    }
}
