package org.loopwright.io.foreign.xcos;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.script.ValueMatrix;
import org.loopwright.io.foreign.script.Workspace;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.Nonlinearities;
import org.loopwright.io.foreign.sheet.Timing;

/**
 * The parameters of one Xcos block.
 *
 * @param clock gives the period of the clock that triggers the block, if there is one
 */
record XcosBlock(
        FileNode cell,
        List<ScilabValue> dictionary,
        Workspace workspace,
        ForeignBlock part,
        Supplier<Optional<Expression>> clock) {
    ScilabValue value(String role) {
        return cell.child("as", role)
                .map(element -> ScilabValue.of(element, dictionary, 0))
                .orElse(ScilabValue.NONE);
    }

    /** The texts that the user typed into the block's dialog. */
    List<String> texts() {
        return value("exprs").texts();
    }

    String text(int index) {
        if (index >= texts().size()) {
            throw new InputException("the file lacks its parameter " + (index + 1));
        }
        return texts().get(index);
    }

    ValueMatrix grid(int index) {
        return read(text(index), workspace);
    }

    static ValueMatrix read(String text, Workspace where) {
        // Xcos puts brackets round what is typed, so 1;-1 is a vector.
        return where.readQuoting("", text.contains(";") ? "[" + text + "]" : text);
    }

    /** A parameter whose last value is one of the stored numbers, from which a variable in it gets its value. */
    ValueMatrix grid(int index, int storedAt) {
        ValueMatrix value = grid(index);
        List<Double> stored = stored();
        if (value.isScalar() && storedAt < stored.size()) {
            StoredValues.recover(value.scalar(), stored.get(storedAt), workspace.variables());
        }
        return value;
    }

    /** The numbers that the parameters had when Xcos last evaluated them. */
    List<Double> stored() {
        List<Double> real = value("realParameters").numbers();
        return real.isEmpty() ? value("objectsParameters").item(0).numbers() : real;
    }

    List<Integer> wholes(int index) {
        return read("[" + text(index) + "]", workspace).entries().stream()
                .map(workspace.variables()::whole)
                .toList();
    }

    boolean isOn(int index) {
        return index < texts().size()
                && !Set.of("0", "%f", "%F").contains(text(index).strip());
    }

    Nonlinearities nonlinear() {
        return new Nonlinearities(part, workspace.variables());
    }

    /** In s, or in z at the rate of its clock. */
    Behaviour in(String variable, Behaviour behaviour) {
        return part.timed(variable.equals("s") ? Timing.CONTINUOUS : Timing.sampled(clock.get()), behaviour);
    }
}
