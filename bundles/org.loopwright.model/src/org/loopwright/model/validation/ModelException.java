package org.loopwright.model.validation;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.loopwright.algebra.InputException;

/** A document cannot be analysed because of the elements named in its problems. */
public class ModelException extends InputException {

    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public ModelException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public ModelException(String message, Collection<String> ids) {
        this(List.of(new Problem(Problem.Severity.ERROR, message, List.copyOf(ids))));
    }

    public List<Problem> problems() {
        return problems;
    }
}
