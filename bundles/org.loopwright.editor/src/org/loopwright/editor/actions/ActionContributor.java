package org.loopwright.editor.actions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.gef.commands.CommandStackListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.loopwright.editor.DiagramInput;
import org.loopwright.editor.DiagramSession;

/** Gives the editor's commands their handlers while a window has diagram editors, and keeps them up to date. */
public final class ActionContributor extends EditorActionBarContributor {
    private final Map<String, ActionHandler> handlers = new LinkedHashMap<>();
    private final List<IHandlerActivation> activations = new ArrayList<>();
    private final Consumer<DiagramSession.Change> follower = change -> updateSoon();
    private final CommandStackListener stackFollower = event -> updateSoon();
    private Optional<Editing> active = Optional.empty();
    private boolean updatePending;

    static Stream<EditorAction> actions() {
        return Stream.of(
                        EditActions.all(),
                        DiagramActions.all(),
                        WiringActions.all(),
                        ViewActions.all(),
                        ConvertActions.all(),
                        ReduceActions.all(),
                        SignalActions.all())
                .flatMap(List::stream);
    }

    @Override
    public void init(IActionBars bars) {
        super.init(bars);
        actions().forEach(action -> {
            ActionHandler handler = new ActionHandler(action, () -> active);
            String variable = action.needsCanvas() ? ISources.ACTIVE_PART_ID_NAME : ISources.ACTIVE_EDITOR_ID_NAME;
            handlers.put(action.id(), handler);
            activations.add(
                    service(IHandlerService.class).activateHandler(action.id(), handler, new IsDiagram(variable)));
        });
    }

    @Override
    public void setActiveEditor(IEditorPart editor) {
        active.ifPresent(editing -> {
            editing.session().removeListener(follower);
            editing.session().stack().removeCommandStackListener(stackFollower);
        });
        active = editor == null ? Optional.empty() : Optional.ofNullable(editor.getAdapter(Editing.class));
        active.ifPresent(editing -> {
            editing.session().addListener(follower);
            editing.session().stack().addCommandStackListener(stackFollower);
        });
        updateSoon();
    }

    private void updateSoon() {
        if (!updatePending) {
            updatePending = true;
            Display.getCurrent().asyncExec(() -> {
                updatePending = false;
                handlers.forEach((id, handler) -> {
                    handler.update();
                    service(ICommandService.class).refreshElements(id, null);
                });
            });
        }
    }

    private <T> T service(Class<T> type) {
        return getPage().getWorkbenchWindow().getService(type);
    }

    @Override
    public void dispose() {
        handlers.clear();
        setActiveEditor(null);
        activations.forEach(activation -> activation.getHandlerService().deactivateHandler(activation));
        super.dispose();
    }

    /** True while a variable of the workbench holds the editor's id. */
    private static final class IsDiagram extends Expression {
        private final String variable;

        IsDiagram(String variable) {
            this.variable = variable;
        }

        @Override
        public EvaluationResult evaluate(IEvaluationContext context) {
            return EvaluationResult.valueOf(DiagramInput.EDITOR_ID.equals(context.getVariable(variable)));
        }

        @Override
        public void collectExpressionInfo(ExpressionInfo info) {
            info.addVariableNameAccess(variable);
        }
    }
}
