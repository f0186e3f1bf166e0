package org.loopwright.editor.workbench;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.ICellEditorValidator;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.ModifyEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.loopwright.editor.Drafts;

/** The fields of the Properties view. The platform's own keep what they hold to themselves until they are left. */
final class PropertyFields {
    private PropertyFields() {}

    static IPropertyDescriptor text(String label, Drafts drafts, ICellEditorValidator validator) {
        return new PropertyDescriptor(label, label) {
            @Override
            public CellEditor createPropertyEditor(Composite parent) {
                CellEditor field = new DraftField(parent, drafts);
                field.setValidator(validator);
                return field;
            }
        };
    }

    static IPropertyDescriptor choice(String label, List<String> choices) {
        String[] items = choices.toArray(String[]::new);
        return new ComboBoxPropertyDescriptor(label, label, items) {
            @Override
            public CellEditor createPropertyEditor(Composite parent) {
                return new PromptChoice(parent, items);
            }
        };
    }

    /** Its text is a draft from the first key until the field closes. */
    private static final class DraftField extends TextCellEditor {
        private final Runnable commit = this::focusLost;
        private final Drafts drafts;

        DraftField(Composite parent, Drafts drafts) {
            super(parent);
            this.drafts = drafts;
            getControl().addListener(SWT.Dispose, event -> drafts.update(commit, false));
        }

        @Override
        protected void editOccured(ModifyEvent event) {
            super.editOccured(event);
            drafts.update(commit, isActivated());
        }

        @Override
        public void deactivate() {
            super.deactivate();
            // The constructor of the superclass calls this too.
            Optional.ofNullable(drafts).ifPresent(made -> made.update(commit, false));
        }
    }

    /** What is picked counts at once. */
    private static final class PromptChoice extends ComboBoxCellEditor {
        PromptChoice(Composite parent, String[] items) {
            super(parent, items, SWT.READ_ONLY);
            // The list must finish its own event first.
            getControl()
                    .addListener(
                            SWT.Selection,
                            event -> event.display.asyncExec(() -> {
                                if (getControl() != null && !getControl().isDisposed()) {
                                    focusLost();
                                }
                            }));
        }
    }
}
