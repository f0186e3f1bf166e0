package org.loopwright.io.foreign.script;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.file.ForeignText;

/**
 * What names mean at one place in a model. At the top, a variable that holds one number stays a symbol and becomes a
 * parameter. Matrices, polynomials and the variables of a mask are written out where they are used.
 */
public final class Workspace {
    private static final int LONGEST_QUOTE = 60;
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.]*");

    private final Language language;
    private final Variables variables;
    private final Optional<Workspace> outer;
    private final String owner;
    private final NavigableMap<String, ValueMatrix> bound = new TreeMap<>();
    /** The names that are set here, and so hide those outside even if their value is unknown. */
    private final Set<String> own = new HashSet<>();
    /** Mask variables that stand for an outer variable, which may be a structure. */
    private final Map<String, String> aliases = new HashMap<>();

    public Workspace(Language language) {
        this(language, new Variables(), Optional.empty(), "");
    }

    private Workspace(Language language, Variables variables, Optional<Workspace> outer, String owner) {
        this.language = language;
        this.variables = variables;
        this.outer = outer;
        this.owner = owner;
    }

    public Variables variables() {
        return variables;
    }

    Language language() {
        return language;
    }

    /** The workspace of a mask or a subsystem; the owner's name tells its unknowns from those of another copy. */
    public Workspace inner(String ownerName) {
        return new Workspace(language, variables, Optional.of(this), ownerName);
    }

    /** This workspace with some names, such as s or z, standing for themselves. */
    public Workspace withVariables(List<String> names) {
        Workspace inner = inner(owner);
        names.forEach(name -> inner.bound.put(name, ValueMatrix.of(Expressions.symbol(name))));
        return inner;
    }

    /** @throws InputException if the text is more than arithmetic; its message is a clause in lower case */
    public ValueMatrix read(String text) {
        return new ScriptParser(text, this).whole();
    }

    /** The same, with a message that quotes the text after some words, such as "its Gain ". */
    public ValueMatrix readQuoting(String lead, String text) {
        try {
            return read(text);
        } catch (InputException e) {
            String quote =
                    ForeignText.oneLine(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text);
            throw e.introducedBy(lead + "\"" + quote + "\" cannot be read: ");
        }
    }

    /** Gives a mask's variable the value that its text has outside the mask. */
    public void declare(String name, String text) {
        own.add(name);
        outer.orElseThrow().tryRead(text).ifPresent(value -> bound.put(name, value));
        if (NAME.matcher(text.strip()).matches()) {
            aliases.put(name, text.strip());
        }
    }

    /** Takes over the plain assignments of some code. A variable that the code may set in any other way has no value. */
    public void learn(String code) {
        List<Assignment> assignments = Assignment.in(code, language);
        Map<String, Assignment> last = new HashMap<>();
        assignments.forEach(assignment -> last.put(assignment.name(), assignment));
        for (Assignment assignment : assignments) {
            String name = assignment.name();
            Optional<ValueMatrix> value = assignment.value().flatMap(this::tryRead);
            forget(name);
            value.ifPresent(grid -> bound.put(name, last.get(name) == assignment ? asParameter(name, grid) : grid));
        }
    }

    private ValueMatrix asParameter(String name, ValueMatrix value) {
        if (outer.isPresent() || !value.isScalar() || !Systems.isCoefficient(value.scalar())) {
            return value;
        }
        String symbol = variables.fresh(name);
        variables.assign(symbol, value.scalar());
        return ValueMatrix.of(Expressions.symbol(symbol));
    }

    private Optional<ValueMatrix> tryRead(String text) {
        return InputException.unlessBadInput(() -> read(text));
    }

    private void forget(String name) {
        bound.remove(name);
        aliases.remove(name);
        // The fields of a structure; '/' follows '.' in ASCII.
        bound.subMap(name + ".", name + "/").clear();
        own.add(name);
    }

    /** The value of a variable, if the file gives it one or it has been used before. */
    Optional<ValueMatrix> find(String name) {
        return Optional.ofNullable(bound.get(name))
                .or(() -> outer.filter(workspace -> !own.contains(name)).flatMap(workspace -> workspace.find(name)));
    }

    /** The value of a variable; a new symbol if it has none. */
    ValueMatrix lookUp(String name) {
        if (bound.containsKey(name)) {
            return bound.get(name);
        }
        String structure = name.split("\\.", 2)[0];
        if (aliases.containsKey(structure)) {
            return outer.orElseThrow().lookUp(aliases.get(structure) + name.substring(structure.length()));
        }
        if (outer.isPresent() && !own.contains(structure) && !own.contains(name)) {
            return outer.get().lookUp(name);
        }
        return Builtins.constant(name).map(ValueMatrix::of).orElseGet(() -> unknown(name));
    }

    private ValueMatrix unknown(String name) {
        ValueMatrix symbol = ValueMatrix.of(Expressions.symbol(variables.fresh(name + " " + owner)));
        bound.put(name, symbol);
        return symbol;
    }
}
