package org.loopwright.io.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.analysis.Loop;
import org.loopwright.reduction.graph.Signal;

/**
 * The script of one diagram in one language: parameters, blocks, the table of links, the closed loop, and L, S and T.
 *
 * <p>The script connects its blocks in state space, so each pole appears once. An improper block has no such form, and
 * then the results are {@linkplain SolvedLinks formulas} in the blocks' polynomials. So they are where the toolbox would
 * lose digits to the {@link TimeScales}.
 */
final class DiagramScript {
    private static final String OWN_NAMES = "links closed_loop interconnect exact_response sminreal sample_time w ";
    private static final String SAMPLE_TIME = "sample_time";

    /** A transfer function that the script gives to a variable. */
    private record Wanted(String variable, int from, int to, boolean closed, boolean negative, String comment) {}

    private final DiagramExporter language;
    private final ToolboxExporter toolbox;
    private final ScriptedDiagram diagram;
    private final NamedValues names;
    private final Optional<Loop> loop;
    private final LinkTable table;
    private final Script script;
    private final Optional<String> sampleTime;
    private final boolean proper;
    private final boolean stiff;
    private final Optional<SolvedLinks> solved;
    private final Identifiers signalIdentifiers = new Identifiers(Set.of());
    private final Map<Integer, String> signals = new HashMap<>();

    DiagramScript(DiagramExporter language, ScriptedDiagram diagram) {
        this.language = language;
        this.diagram = diagram;
        toolbox = language.toolbox();
        names = new NamedValues(diagram.study().document());
        loop = diagram.loop();
        table = new LinkTable(diagram.wires(), loop.map(Loop::connectionIds).orElse(List.of()), names);
        script = new Script(toolbox.language(), diagram.study().timeBase(), OWN_NAMES + language.reserved());
        sampleTime = diagram.study().sampleTime().map(time -> SAMPLE_TIME);
        proper = hasStateSpace();
        stiff = !language.copesWithStiffness()
                && TimeScales.areFarApart(
                        blocks().map(this::dynamics).toList(),
                        table.links().stream()
                                .mapToDouble(link -> names.numeric(link.delay()).doubleValue()),
                        diagram.study().timeBase());
        solved = !proper || stiff && suitsPolynomials() ? Optional.of(new SolvedLinks(table, names)) : Optional.empty();
        // The user's names are the last to give way.
        Stream.concat(names.scope().declared().stream(), names.scope().symbols().stream())
                .forEach(script::name);
        script.takeSymbols();
        nameSignals();
    }

    String text(String title) {
        ScriptDefinitions definitions =
                new ScriptDefinitions(diagram, names, script, toolbox, sampleTime, solved.isEmpty());
        Optional<String> period = sampleTime.map(
                name -> script.spell(Expression.parse(diagram.study().document().sampleTime())));
        List<String> inPeriod = script.symbols();
        List<List<String>> rows = table.links().stream().map(this::cells).toList();
        definitions.useSpelled();
        List<Wanted> pairs = pairs();
        List<Wanted> loopFunctions = table.closing().map(this::loopFunctions).orElse(List.of());

        script.heading(List.of("Block by block: change a parameter or a block, and run it again."));
        Stream.concat(Stream.of(title), diagram.caveats().stream())
                .filter(text -> !text.isBlank())
                .forEach(text -> script.line("", text));
        toolbox.load(script);
        language.load(script);
        section("Parameters");
        definitions.addParameters();
        inPeriod.forEach(definitions::add);
        period.ifPresent(code -> script.assign(SAMPLE_TIME, code, "seconds"));
        section("Blocks");
        script.assign(script.transformVariable(), toolbox.variable(sampleTime), "");
        definitions.addBlocks();
        addInterconnection(rows);
        addClosedLoop(pairs);
        section("Open loop, sensitivity and complementary sensitivity");
        script.line(
                "",
                loop.map(each -> "The loop is broken at " + each.place() + ".")
                        .orElse("There are none. " + diagram.whyNoLoop()));
        loopFunctions.forEach(each -> assign(each, interconnected(each)));
        if (needsExactResponse()) {
            addExactResponses(
                    Stream.concat(pairs.stream(), loopFunctions.stream()).toList());
        }
        return script.toString();
    }

    private Stream<Expression> blocks() {
        return table.links().stream()
                .flatMap(link -> link.gain().symbols().stream())
                .distinct()
                .map(names::definition);
    }

    /** Returns a function with a block's poles, and with its zeros unless it is in state space. */
    private RationalFunction dynamics(Expression block) {
        return GainLinks.isModel(block)
                ? StateSpace.of((Expression.Call) block.ungrouped(), names::numeric)
                        .a()
                        .characteristicPolynomial(names.variable())
                : names.numeric(block);
    }

    /** Formulas must not cost the script its blocks, its digits, or exact delays that the toolbox has. */
    private boolean suitsPolynomials() {
        SystemCode code = new SystemCode(toolbox, script, diagram.study().timeBase(), sampleTime, Map.of());
        return SolvedLinks.canFollowBlocks(table, names)
                && (!table.hasDelay() || needsExactResponse())
                && Stream.concat(
                                blocks().map(names::numeric),
                                diagram.study().withValues().characteristic().byDelay().values().stream())
                        .allMatch(function -> code.doubts(function).isEmpty());
    }

    private boolean hasStateSpace() {
        return blocks().filter(block -> !GainLinks.isModel(block))
                        .flatMap(block -> Stream.of(names.symbolic(block), names.numeric(block)))
                        .allMatch(block -> SystemCode.isProper(block, names.variable()))
                && diagram.study().withValues().isWellPosed()
                && loop.filter(each -> !each.gain().hasDelay() && !SystemCode.isProper(each.gain(), names.variable()))
                        .isEmpty();
    }

    private boolean needsExactResponse() {
        return table.hasDelay() && language.exactResponse().isPresent();
    }

    private void nameSignals() {
        diagram.wires().signals().stream()
                .filter(Signal::named)
                .forEach(signal -> signals.put(signal.index(), signalIdentifiers.fresh(signal.name())));
        int unnamed = 0;
        Optional<Integer> fed = table.closing().map(link -> link.to().get(0));
        for (ScriptLink link : table.links()) {
            for (int signal :
                    Stream.concat(link.from().stream(), link.to().stream()).toList()) {
                if (!signals.containsKey(signal) && !fed.equals(Optional.of(signal))) {
                    signals.put(signal, signalIdentifiers.fresh("x" + ++unnamed));
                }
            }
        }
        table.closing()
                .ifPresent(link -> signals.put(
                        link.to().get(0),
                        signalIdentifiers.fresh(signals.get(link.from().get(0)) + "_back")));
    }

    private String signalNames(List<Integer> numbers) {
        return language.quoted(numbers.stream().map(signals::get).collect(Collectors.joining(" ")));
    }

    private List<String> cells(ScriptLink link) {
        List<String> cells = new ArrayList<>(
                List.of(signalNames(link.from()), signalNames(link.to()), script.spell(link.signedGain())));
        if (table.hasDelay()) {
            cells.add(script.spell(link.delay()));
        }
        return cells;
    }

    /** Of many inputs and outputs, only those pairs get a variable that have a path between them. */
    private List<Wanted> pairs() {
        List<Wanted> pairs = new ArrayList<>();
        boolean single = diagram.inputs().size() * diagram.outputs().size() == 1;
        for (Signal input : diagram.inputs()) {
            Set<Integer> reached = diagram.wires().reach(List.of(input.index()), true, edge -> true);
            for (Signal output : diagram.outputs()) {
                if (single || reached.contains(output.index())) {
                    pairs.add(new Wanted(
                            script.variable(output.name() + "_" + input.name()),
                            input.index(),
                            output.index(),
                            true,
                            false,
                            "from " + input.name() + " to " + output.name()));
                }
            }
        }
        return pairs;
    }

    private List<Wanted> loopFunctions(ScriptLink closing) {
        int back = closing.from().get(0);
        int fed = closing.to().get(0);
        String suffix = Stream.of("L", "S", "T").anyMatch(script::isTaken) ? "_loop" : "";
        return List.of(
                new Wanted(script.variable("L" + suffix), fed, back, false, true, "the open loop L"),
                new Wanted(script.variable("S" + suffix), fed, fed, true, false, "S = 1/(1 + L)"),
                new Wanted(script.variable("T" + suffix), fed, back, true, true, "T = L/(1 + L)"));
    }

    private void addInterconnection(List<List<String>> rows) {
        section("Interconnection");
        script.line(
                "",
                "From, to, block" + (table.hasDelay() ? ", delay in seconds" : "")
                        + ". Each signal is the sum of the links that end in it.");
        boolean live = solved.isEmpty() || needsExactResponse();
        String prefix = live ? "" : toolbox.language().comment() + " ";
        script.line(prefix + language.table().get(0));
        for (int i = 0; i < rows.size(); i++) {
            script.line(
                    prefix + language.row(rows.get(i), i == rows.size() - 1),
                    table.links().get(i).comment());
        }
        script.line(prefix + language.table().get(1));
        if (table.hasDelay()) {
            toolbox.defineDelay(script);
        }
        if (live) {
            helper(language.wiring());
        }
        if (solved.isEmpty()) {
            helper(language.interconnect(sampleTime));
        }
        if (stiff && solved.isEmpty()) {
            script.line("")
                    .line(
                            "",
                            "WARNING: the time constants lie so far apart that the toolbox may lose digits in state space.");
        }
        solved.ifPresent(links -> {
            script.line("")
                    .line(
                            "",
                            proper
                                    ? "The time constants lie too far apart for the toolbox's state-space routines."
                                    : "The diagram is improper in part, and so has no state-space form.")
                    .line(
                            "",
                            links.followsBlocks()
                                    ? "The links are solved for the blocks' polynomials: after a change of the wiring, export again."
                                    : "The links are solved for the parameters: after a change of a block or a link, export again.");
            links.fractions()
                    .forEach((block, fraction) -> script.line(language.fraction(
                            script.name(block),
                            script.name(fraction.above()),
                            script.name(fraction.below()),
                            sampleTime)));
        });
    }

    private void addClosedLoop(List<Wanted> pairs) {
        section("Closed loop");
        List<Integer> inputs = diagram.inputs().stream().map(Signal::index).toList();
        List<Integer> outputs = diagram.outputs().stream().map(Signal::index).toList();
        if (solved.isEmpty()) {
            script.assign(
                    "closed_loop",
                    "interconnect(links, " + signalNames(inputs) + ", " + signalNames(outputs) + ")",
                    "");
        }
        pairs.forEach(pair -> assign(pair, language.channel(outputs.indexOf(pair.to()), inputs.indexOf(pair.from()))));
    }

    private String interconnected(Wanted wanted) {
        return "interconnect(" + arguments(wanted) + ")";
    }

    private String arguments(Wanted wanted) {
        return (wanted.closed() ? "links" : language.withoutLastLink()) + ", " + signalNames(List.of(wanted.from()))
                + ", " + signalNames(List.of(wanted.to()));
    }

    /** @param system its code, if the diagram is in state space */
    private void assign(Wanted wanted, String system) {
        solved.map(links -> formula(links, wanted))
                .orElseGet(() ->
                        SystemCode.Code.of((wanted.negative() ? "-" : "") + language.trimmed(system, table.hasDelay())))
                .assignTo(script, wanted.variable(), wanted.comment());
    }

    private SystemCode.Code formula(SolvedLinks links, Wanted wanted) {
        RationalFunction transfer = links.transfer(wanted.from(), wanted.to(), wanted.closed());
        Map<String, RationalFunction> values = names.valuesIn(transfer.substitute(links.polynomials()));
        return new SystemCode(toolbox, script, diagram.study().timeBase(), sampleTime, values)
                .polynomials(wanted.negative() ? transfer.negate() : transfer, links.polynomials());
    }

    private void addExactResponses(List<Wanted> functions) {
        section("Exact frequency responses");
        script.line("", "These keep the delays exact. Each takes a vector w of frequencies in rad/s.");
        helper(language.exactResponse().orElseThrow());
        script.line("");
        functions.forEach(each -> language.defineResponse(
                script,
                script.variable(each.variable() + "_exact"),
                (each.negative() ? "-" : "") + "exact_response(" + arguments(each) + ", w)"));
    }

    private void section(String title) {
        script.line("").line(language.section(title));
    }

    private void helper(String code) {
        script.line("");
        DiagramExporter.lines(code, table.hasDelay()).forEach(script::line);
    }
}
