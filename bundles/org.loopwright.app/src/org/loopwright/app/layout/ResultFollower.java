package org.loopwright.app.layout;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.loopwright.algebra.InputException;
import org.loopwright.views.base.ActiveDiagram;
import org.loopwright.views.base.Subject;
import org.loopwright.views.mason.MasonView;
import org.loopwright.views.reduction.ReductionView;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.Recomputer;
import org.loopwright.views.support.WindowSettings;
import org.loopwright.views.transfer.TransferView;

/**
 * Brings to the front the results that the diagram has: the algebra while it has symbols, and the plots once it has
 * numbers. It acts only when the one turns into the other, and leaves a pane in which the user has chosen a tab or is at work.
 */
public final class ResultFollower {
    private static final String ENABLED = "resultsFollow";

    /** Two views in one pane that take turns. */
    private record Pair(String forSymbols, String forNumbers) {
        String view(boolean numbers) {
            return numbers ? forNumbers : forSymbols;
        }
    }

    private final Recomputer<Boolean> judge =
            new Recomputer<>("Following the diagram", this::follow, this::failed, () -> {});
    private final ActiveDiagram diagram;

    /** For each layout, whether the diagram had numbers when its panes were last turned. */
    private final Map<TaskLayout, Boolean> turnedFor = new EnumMap<>(TaskLayout.class);

    /** The views that the user put in front against the rule, while on this diagram. */
    private final Set<String> chosen = new HashSet<>();

    private boolean newDiagram;
    private boolean reducing;
    private boolean raisedSteps;

    ResultFollower(Shell window) {
        diagram = new ActiveDiagram(window, MainWindow.page(), this::switched, this::refresh);
        diagram.onChange(change -> followSteps());
        window.addListener(SWT.Dispose, event -> judge.cancel());
    }

    public static boolean isEnabled() {
        return Boolean.parseBoolean(WindowSettings.get(ENABLED, "true"));
    }

    public static void setEnabled(boolean enabled) {
        WindowSettings.put(ENABLED, String.valueOf(enabled));
    }

    /** Whether a view takes turns with another in the present layout. */
    static boolean isFollowing(String view) {
        return pairs().stream()
                .anyMatch(pair ->
                        pair.forSymbols().equals(view) || pair.forNumbers().equals(view));
    }

    /** Forgets the user's choices in the present layout, which is as new. */
    void reset() {
        turnedFor.remove(TaskLayout.current());
        chosen.clear();
    }

    void refresh() {
        diagram.session()
                .map(Subject::of)
                .ifPresentOrElse(
                        subject -> judge.request(() ->
                                !subject.isEmpty() && subject.missingValues().isEmpty()),
                        judge::cancel);
    }

    private static List<Pair> pairs() {
        Pair summary = new Pair(TransferView.ID, LayoutFactory.RESPONSE);
        return switch (TaskLayout.current()) {
            case DRAW -> List.of(summary, new Pair(MasonView.ID, LayoutFactory.BODE));
            case ANALYSE -> List.of(summary, new Pair(MasonView.ID, LayoutFactory.STABILITY));
            case REDUCE -> List.of();
        };
    }

    private void switched() {
        judge.cancel();
        chosen.clear();
        newDiagram = true;
        reducing = hasSteps();
        if (raisedSteps && !reducing) {
            turnedFor.remove(TaskLayout.DRAW);
        }
    }

    private boolean hasSteps() {
        return diagram.session()
                .flatMap(session -> session.document().reduction())
                .isPresent();
    }

    /** The first step by hand brings up the list of steps, in the place of a view that the user has not asked for. */
    private void followSteps() {
        boolean begun = !reducing && hasSteps();
        reducing = hasSteps();
        if (begun
                && isEnabled()
                && Panes.holding(ReductionView.ID)
                        .map(Panes::front)
                        .filter(front -> isFollowing(front) && !chosen.contains(front))
                        .isPresent()) {
            raisedSteps = true;
            MainWindow.raiseView(ReductionView.ID);
        }
    }

    /** A diagram that is half drawn has neither kind of result, and every view says why. */
    private void failed(Throwable failure) {
        if (!(failure instanceof InputException)) {
            Failures.explain(failure);
        }
    }

    private void follow(boolean numbers) {
        Boolean before = turnedFor.put(TaskLayout.current(), numbers);
        boolean fresh = newDiagram || before == null;
        newDiagram = false;
        if (isEnabled() && !Boolean.valueOf(numbers).equals(before)) {
            pairs().forEach(pair -> Panes.holding(pair.forSymbols())
                    .filter(pane -> Panes.views(pane).contains(pair.forNumbers()))
                    .ifPresent(pane -> turn(pair, Panes.front(pane), numbers, fresh)));
        }
    }

    private void turn(Pair pair, String front, boolean numbers, boolean fresh) {
        String wanted = pair.view(numbers);
        if (front.equals(ReductionView.ID) && raisedSteps && !reducing) {
            raisedSteps = false;
            MainWindow.raiseView(wanted);
        } else if (front.equals(wanted) && !fresh) {
            chosen.add(front);
        } else if (front.equals(pair.view(!numbers)) && !chosen.contains(front) && !MainWindow.isActiveView(front)) {
            chosen.remove(wanted);
            MainWindow.raiseView(wanted);
        }
    }
}
