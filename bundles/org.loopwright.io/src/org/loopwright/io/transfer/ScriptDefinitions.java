package org.loopwright.io.transfer;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.model.snapshot.Parameter;

/** The parameters and the blocks of a diagram's script: those that it uses, each after the ones that it is made of. */
final class ScriptDefinitions {
    /** The code of a variable, and the variables that it mentions. */
    private record Defined(SystemCode.Code code, List<String> needs) {}

    private final ScriptedDiagram diagram;
    private final NamedValues names;
    private final Script script;
    private final ToolboxExporter toolbox;
    private final Optional<String> sampleTime;
    private final boolean inStateSpace;
    private final ToolboxArithmetic arithmetic;
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, Defined> defined = new LinkedHashMap<>();
    private final Set<String> written = new LinkedHashSet<>();

    /** @param inStateSpace whether a block may be a series of state-space sections */
    ScriptDefinitions(
            ScriptedDiagram diagram,
            NamedValues names,
            Script script,
            ToolboxExporter toolbox,
            Optional<String> sampleTime,
            boolean inStateSpace) {
        this.diagram = diagram;
        this.names = names;
        this.script = script;
        this.toolbox = toolbox;
        this.sampleTime = sampleTime;
        this.inStateSpace = inStateSpace;
        arithmetic = new ToolboxArithmetic(names.variable(), names::expanded, names::symbolic, names::numeric);
        diagram.study().document().parameters().forEach(each -> parameters.put(Names.normalize(each.name()), each));
    }

    /** Notes that the script uses the symbols that it has spelled since the last time. */
    void useSpelled() {
        script.takeSymbols().forEach(this::use);
    }

    /** Adds the parameters that are numbers, in the document's order. */
    void addParameters() {
        parameters.keySet().stream()
                .filter(name -> defined.containsKey(name) && !names.isSystem(Expressions.symbol(name)))
                .filter(name -> !isBlockToFillIn(name))
                .forEach(this::add);
    }

    /** Adds all the rest. */
    void addBlocks() {
        defined.keySet().forEach(this::add);
    }

    /** Makes sure that a number is there before the blocks. */
    void add(String name) {
        if (written.add(name)) {
            defined.get(name).needs().forEach(this::add);
            defined.get(name).code().assignTo(script, script.name(name), comment(name));
        }
    }

    /** A name that is a whole block may be given a transfer function, and so has to stand after s or z. */
    private boolean isBlockToFillIn(String name) {
        return diagram.isStandIn(name)
                && defined.values().stream().noneMatch(each -> each.needs().contains(name))
                && names.scope()
                        .expressions()
                        .anyMatch(each -> Expressions.unsigned(each).value() instanceof Expression.Symbol symbol
                                && symbol.name().equals(name));
    }

    private void use(String name) {
        if (!defined.containsKey(name)) {
            SystemCode.Code code = code(names.definition(name));
            List<String> needs = script.takeSymbols();
            needs.forEach(this::use);
            defined.put(name, new Defined(code, needs));
        }
    }

    private SystemCode.Code code(Expression expression) {
        if (GainLinks.isModel(expression)) {
            StateSpace model = StateSpace.of((Expression.Call) expression.ungrouped(), names::symbolic);
            Map<String, RationalFunction> values = new HashMap<>();
            names.expanded(expression)
                    .symbols()
                    .forEach(name -> values.putAll(names.valuesIn(RationalFunction.symbol(name))));
            SystemCode systems = systems(values);
            return model.states() == 0
                    ? SystemCode.Code.of(systems.stateSpace(model))
                    : systems.model(model, systems.stateSpace(model));
        }
        if (!names.isSystem(expression)) {
            return SystemCode.Code.of(script.spell(expression.ungrouped()));
        }
        RationalFunction function = names.symbolic(expression);
        // Next to sections, a toolbox would put even an improper factor into state space.
        Expression typed =
                expression.symbols().stream().anyMatch(this::isFragile) ? names.expanded(expression) : expression;
        Expression spelled = arithmetic
                .asWritten(typed.ungrouped())
                .filter(each -> function.dependsOn(names.variable()))
                .orElseGet(() -> Factorization.of(function).toExpression());
        SystemCode systems = systems(names.valuesIn(function));
        return inStateSpace
                ? systems.rational(function, spelled)
                : SystemCode.Code.of(systems.system(script.spell(spelled), function));
    }

    private boolean isFragile(String name) {
        return inStateSpace
                && names.meaning(name).filter(names::isSystem).isPresent()
                && !systems(Map.of())
                        .doubts(names.numeric(Expressions.symbol(name)))
                        .isEmpty();
    }

    private SystemCode systems(Map<String, RationalFunction> values) {
        return new SystemCode(toolbox, script, diagram.study().timeBase(), sampleTime, values);
    }

    private String comment(String name) {
        if (diagram.isStandIn(name)) {
            return name + ScriptVariables.NO_VALUE;
        }
        Optional<Parameter> parameter = Optional.ofNullable(parameters.get(name));
        return Stream.of(
                        script.name(name).equals(name) ? "" : name,
                        names.comment(name),
                        parameter.map(Parameter::description).orElse(""),
                        parameter
                                .map(Parameter::unit)
                                .filter(unit -> !unit.isEmpty())
                                .map(unit -> "in " + unit)
                                .orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
