package org.loopwright.editor.actions;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.loopwright.algebra.InputException;

/** Runs an {@link EditorAction} on whichever editor is active. */
final class ActionHandler extends AbstractHandler implements IElementUpdater {
    private final EditorAction action;
    private final Supplier<Optional<Editing>> active;

    ActionHandler(EditorAction action, Supplier<Optional<Editing>> active) {
        this.action = action;
        this.active = active;
        update();
    }

    /** Tells the tool bar if the enablement has changed. */
    void update() {
        setBaseEnabled(isEnabled());
    }

    /** A key may come before the next {@link #update()}, so the answer is not the stored one. */
    @Override
    public boolean isEnabled() {
        return active.get().filter(action.enabled()).isPresent();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        active.get().ifPresent(editing -> {
            editing.session().drafts().commitAll();
            editing.typing().close(true);
            try {
                if (action.enabled().test(editing)) {
                    action.run().accept(editing);
                }
            } catch (InputException e) {
                editing.notices().show(e.getMessage());
            }
        });
        return null;
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void updateElement(UIElement element, Map parameters) {
        active.get().ifPresent(editing -> action.presentation().accept(editing, element));
    }
}
