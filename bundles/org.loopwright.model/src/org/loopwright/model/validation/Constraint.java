package org.loopwright.model.validation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;

/**
 * The constraints of the Ecore that need a whole page or a whole document. A diagram that breaks one is unfinished, and
 * can still be saved. They are checked on snapshots, so that a command needs no EMF. Each constant is the Ecore's name
 * in capitals.
 *
 * @noreference Public only for Loopwright's own use.
 */
public enum Constraint {
    PORTS_ARE_WIRED,
    SIGNAL_NAMES_ARE_UNIQUE,
    NODES_ARE_FED_AND_NAMED,
    PARAMETERS_HAVE_VALID_VALUES,
    GAINS_CAN_BE_EVALUATED,
    HAS_ONE_TIME_BASE;

    /** Those that hold for each page, and read no expression. */
    static final Set<Constraint> OF_PAGES = EnumSet.range(PORTS_ARE_WIRED, NODES_ARE_FED_AND_NAMED);

    /**
     * Returns what breaks this constraint.
     *
     * @param page the one to check; a constraint on the document ignores it
     * @param scope gives the document's scope, which the constraints share
     */
    public List<Problem> check(Document document, Diagram page, Supplier<Scope> scope) {
        boolean graph = page.kind() == Diagram.Kind.GRAPH;
        return switch (this) {
            case PORTS_ARE_WIRED -> graph ? List.of() : new WiringChecks(page).check();
            case SIGNAL_NAMES_ARE_UNIQUE ->
                graph ? List.of() : new SignalNameChecks(page).check(page == document.diagram());
            case NODES_ARE_FED_AND_NAMED -> graph ? GraphChecks.check(page) : List.of();
            case PARAMETERS_HAVE_VALID_VALUES -> new ParameterChecks(scope.get()).check(document);
            case GAINS_CAN_BE_EVALUATED ->
                Stream.concat(
                                new GainChecks(document, scope.get()).check().stream(),
                                CallChecks.hiddenModes(document).stream())
                        .toList();
            case HAS_ONE_TIME_BASE ->
                Stream.concat(
                                CallChecks.sampleTimes(document).stream(),
                                GainKinds.maySample(document)
                                        ? new TimeBaseChecks(document, scope.get()).check().stream()
                                        : Stream.<Problem>empty())
                        .toList();
        };
    }
}
