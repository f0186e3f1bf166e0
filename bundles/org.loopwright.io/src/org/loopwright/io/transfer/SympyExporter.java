package org.loopwright.io.transfer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.print.InfixPrinter;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;

/** A script for SymPy. Numbers and delays stay exact, and symbols stay symbols; their values are in a dictionary. */
public final class SympyExporter implements TransferExporter {
    private static final Script.Language LANGUAGE = new Script.Language(
            "#",
            "",
            "**",
            "sp.",
            "sp.pi",
            "int",
            SympyExporter::number,
            PythonExporter.KEYWORDS + " sp values sample_time");

    /** A whole number that stands alone or starts a quotient of whole numbers, which Python would round. */
    private static final Pattern INEXACT = Pattern.compile("(?<![\\w.*/])\\d+(?=/\\d)|(?<=^-?)\\d+$");

    @Override
    public String write(Transfers transfers) {
        Script script = new Script(LANGUAGE, transfers.timeBase()).heading(transfers.caveats());
        List<String> functions = transfers.functions().stream()
                .map(each -> exact(script, each.written()))
                .toList();
        start(script, transfers.values(), transfers.sampleTime());
        for (int i = 0; i < functions.size(); i++) {
            Transfers.Transfer transfer = transfers.functions().get(i);
            script.line("").line("", "From " + transfer.from() + " to " + transfer.to());
            define(script, transfer.to() + "_" + transfer.from(), functions.get(i));
        }
        return script.toString();
    }

    @Override
    public String write(StateModel model, Study study) {
        Script script = new Script(LANGUAGE, study.timeBase()).heading(model, study);
        Map<String, String> matrices = new LinkedHashMap<>();
        model.byName()
                .forEach((name, matrix) ->
                        matrices.put(name, "sp.Matrix(" + Script.entries(matrix, entry -> exact(script, entry)) + ")"));
        start(script, study.values(), study.sampleTime());
        script.line("").legend(model);
        matrices.forEach((name, code) -> define(script, name, code));
        return script.toString();
    }

    private static void start(Script script, Map<String, RationalFunction> known, Optional<RationalFunction> period) {
        Optional<String> sampleTime = period.map(time -> exact(script, time));
        List<String> values = script.symbols().stream()
                .filter(known::containsKey)
                .map(symbol -> script.name(symbol) + ": " + exact(script, known.get(symbol)))
                .toList();
        script.line("import sympy as sp").line("");
        script.line(script.transformVariable() + " = sp.Symbol('" + script.transformVariable() + "')");
        script.symbols().forEach(symbol -> script.assign(script.name(symbol), "sp.Symbol(" + quoted(symbol) + ")", ""));
        sampleTime.ifPresent(time -> script.assign("sample_time", time, ""));
        if (!values.isEmpty()) {
            script.assign("values", "{" + String.join(", ", values) + "}", "Put them in with .subs(values).");
        }
    }

    private static void define(Script script, String name, String code) {
        String variable = script.variable(name);
        script.assign(variable, code, "").line("print(" + variable + ")");
    }

    private static String exact(Script script, RationalFunction function) {
        return exact(script, function.toExpression());
    }

    private static String exact(Script script, Expression formula) {
        return INEXACT.matcher(new InfixPrinter(script).print(formula)).replaceAll("sp.Integer($0)");
    }

    private static String number(Rational value) {
        return value.isInteger()
                ? value.numerator().toString()
                : "sp.Rational(" + value.numerator() + ", " + value.denominator() + ")";
    }

    private static String quoted(String name) {
        return name.codePoints()
                .mapToObj(c -> Character.isLetterOrDigit(c) || "_ ().,".indexOf(c) >= 0
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "\\U%08x", c))
                .collect(Collectors.joining("", "'", "'"));
    }
}
