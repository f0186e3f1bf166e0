package org.loopwright.io.transfer;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;

/** A script for SymPy. Numbers and delays stay exact, and symbols stay symbols; their values are in a dictionary. */
public final class SympyExporter implements TransferExporter {
    private static final Script.Language LANGUAGE = new Script.Language(
            "#", "**", "sp.", "sp.pi", SympyExporter::number, PythonExporter.KEYWORDS + " sp values sample_time");

    /** A whole number that stands alone or starts a quotient of whole numbers, which Python would round. */
    private static final Pattern INEXACT = Pattern.compile("(?<![\\w.*/])\\d+(?=/\\d)|(?<=^-?)\\d+$");

    @Override
    public String write(Transfers transfers) {
        Script script = new Script(LANGUAGE);
        List<String> functions = transfers.functions().stream()
                .map(each -> exact(script, each.function()))
                .toList();
        Optional<String> sampleTime = transfers.sampleTime().map(time -> exact(script, time));
        List<String> values = script.symbols().stream()
                .filter(transfers.values()::containsKey)
                .map(symbol -> script.name(symbol) + ": "
                        + exact(
                                script,
                                Objects.requireNonNull(transfers.values().get(symbol))))
                .toList();

        script.line("", "Transfer functions from Loopwright")
                .line("import sympy as sp")
                .line("");
        script.line(sampleTime.isPresent() ? "z = sp.Symbol('z')" : "s = sp.Symbol('s')");
        script.symbols().forEach(symbol -> script.line(script.name(symbol) + " = sp.Symbol(" + quoted(symbol) + ")"));
        sampleTime.ifPresent(time -> script.line("sample_time = " + time));
        if (!values.isEmpty()) {
            script.line("values = {" + String.join(", ", values) + "}", "Put them in with .subs(values).");
        }
        for (int i = 0; i < functions.size(); i++) {
            Transfers.Transfer transfer = transfers.functions().get(i);
            String variable = script.variableFor(transfer);
            script.line("").line("", "From " + transfer.from() + " to " + transfer.to());
            script.line(variable + " = " + functions.get(i)).line("print(" + variable + ")");
        }
        return script.toString();
    }

    private static String exact(Script script, RationalFunction function) {
        return INEXACT.matcher(script.spell(function)).replaceAll("sp.Integer($0)");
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
