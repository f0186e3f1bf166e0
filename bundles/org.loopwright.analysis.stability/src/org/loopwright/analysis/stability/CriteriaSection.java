package org.loopwright.analysis.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Boundary.Side;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.result.Json;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Table;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.rounding.Rounding;
import org.loopwright.analysis.stability.criteria.JuryTable;
import org.loopwright.analysis.stability.criteria.RouthArray;
import org.loopwright.analysis.stability.plane.HalfPlaneForm;
import org.loopwright.analysis.stability.plane.MathTexts;
import org.loopwright.analysis.wording.RootTexts;
import org.loopwright.analysis.wording.Spelling;

/** Shows the tabular criteria: Routh and Hurwitz, and for a sampled system first Jury's table and the bilinear map. */
final class CriteriaSection {
    private static final int HIGHEST_ORDER = 40;
    /** Above this order, constants such as exp(-0.1) make the entries too long to be of use. */
    private static final int HIGHEST_ORDER_WITH_CONSTANTS = 4;

    private static final int MOST_FURTHER_DIGITS = 25;

    private final TimeBase time;
    private final Result.Builder result;
    private final RationalFunction polynomial;

    CriteriaSection(RationalFunction polynomial, TimeBase time, Result.Builder result) {
        this.time = time;
        this.result = result;
        boolean high = polynomial.numeratorDegree(time.variable()) > HIGHEST_ORDER_WITH_CONSTANTS;
        boolean numeric = Set.of(time.variable()).equals(polynomial.symbols());
        this.polynomial = !high
                ? polynomial
                : numeric
                        ? Polynomial.of(polynomial, time.variable()).toRationalFunction(time.variable())
                        : polynomial.approximateConstants();
    }

    /** With {@code conditions}, the inequalities for the symbols come first. */
    void add(boolean conditions) {
        result.json("routh", null);
        List<RationalFunction> coefficients = polynomial.coefficients(time.variable());
        if (coefficients.size() > HIGHEST_ORDER + 1) {
            result.remark("The tables are left out above order " + HIGHEST_ORDER + ".");
        } else if (coefficients.size() > 1) {
            add(coefficients, conditions);
        }
    }

    private void add(List<RationalFunction> coefficients, boolean conditions) {
        String variable = time.choose("s", polynomial.dependsOn("w") ? "w'" : "w");
        List<RationalFunction> mapped = HalfPlaneForm.of(coefficients, time);
        boolean poleAtMinusOne = mapped.get(mapped.size() - 1).isZero();
        Optional<RouthSection> routh = poleAtMinusOne
                ? Optional.empty()
                : RouthArray.of(mapped, variable).map(array -> new RouthSection(array, time, result));
        if (conditions) {
            routh.ifPresent(section -> section.addConditions(coefficients.get(coefficients.size() - 1)));
        }
        if (time.boundary() == Boundary.UNIT_CIRCLE) {
            JuryTable.of(coefficients).ifPresent(this::addJury);
            result.heading("Routh array")
                    .remark("With z = (1 + " + variable + ")/(1 − " + variable
                            + "), the unit disc becomes the left half-plane.");
            MathTexts.equation("Q", variable, RationalFunction.polynomial(variable, mapped))
                    .ifPresent(text -> result.formula("", text));
        } else {
            result.heading("Routh array");
        }
        routh.ifPresentOrElse(
                section -> {
                    section.addArray();
                    section.addDeterminants(mapped);
                },
                () -> result.remark(
                        poleAtMinusOne
                                ? "The degree drops, which shows a pole at z = −1."
                                : "The array is left out, as its entries grow too long."));
    }

    /** Roots near the circle make the rows cancel, so the entries get the digits that the polynomial needs. */
    private Spelling jurySpelling(Spelling least) {
        String variable = time.variable();
        return polynomial.symbols().equals(Set.of(variable))
                ? least.withDigits(new Rounding(time, least.digits())
                        .digitsFor(Polynomial.of(polynomial, variable), least.digits() + MOST_FURTHER_DIGITS))
                : least;
    }

    private void addJury(JuryTable table) {
        Spelling cell = jurySpelling(Spelling.CELLS);
        Spelling precise = jurySpelling(Spelling.PROGRAMS);
        Function<List<RationalFunction>, List<String>> json =
                row -> row.stream().map(entry -> MathTexts.json(entry, precise)).toList();
        result.heading("Jury's table")
                .json(
                        "jury",
                        new Json()
                                .put("firstColumn", json.apply(table.firstColumn()))
                                .put("rows", table.rows().stream().map(json).toList()));
        int degree = table.rows().get(0).size() - 1;
        RationalFunction atMinusOne = polynomial
                .substitute("z", RationalFunction.of(-1))
                .multiply(RationalFunction.of(-1).pow(degree));
        MathTexts.equation(MathTexts.function("P", "1"), polynomial.substitute("z", RationalFunction.ONE))
                .ifPresent(text -> result.formula("", text));
        MathTexts.equation(MathTexts.function(degree % 2 == 0 ? "P" : "-P", "-1"), atMinusOne)
                .ifPresent(text -> result.formula("", text));
        List<List<Text>> cells = new ArrayList<>();
        for (List<RationalFunction> row : table.rows()) {
            List<Text> line = new ArrayList<>(
                    row.stream().map(entry -> MathTexts.value(entry, cell)).toList());
            cells.add(List.copyOf(line));
            if (row.size() > 1 && !row.get(0).isZero()) {
                Collections.reverse(line);
                line.addAll(Collections.nCopies(degree + 1 - line.size(), Text.plain("")));
                line.add(MathTexts.relation(MathTexts.symbol("α"), "=", MathTexts.value(JuryTable.ratio(row), cell)));
                cells.add(line);
            }
        }
        result.add(new Table("", List.of(), cells))
                .remark(
                        "Each new row is the one two above it, minus α times that row reversed. Stability needs all of them to begin with the same sign.");
        table.rootsOutside()
                .ifPresent(roots -> result.remark("The signs show " + MathTexts.count(roots, "root") + " "
                        + RootTexts.place(time.boundary(), Side.BEYOND) + "."));
        if (!table.isRegular()) {
            result.remark("A row begins with 0, so some root lies on or outside the unit circle.");
        }
    }
}
