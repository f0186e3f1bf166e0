package org.loopwright.ui.tests.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.loopwright.ui.tests.harness.Views;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.ui.tests.harness.Widgets;

/** The editor's pages in the Properties and Outline views. */
class SideViewsTest extends EditorTest {
    @AfterEach
    void bringBackTheParameters() {
        Views.show("org.loopwright.views.parameters");
    }

    @Test
    void anExpressionIsSetInThePropertiesView() {
        openChain();
        Control view = Views.show(IPageLayout.ID_PROP_SHEET);
        user.click(middleOf("G"));
        user.click(cell(view, "Expression", 1));
        Widgets.find(view, Text.class, Control::isFocusControl);
        user.type("3/s\n");
        Wait.untilEquals(1, EditorTest::undoSteps);
        assertTransfer("3/s");
    }

    @Test
    void theOutlineFollowsEditsAndSelects() {
        openChain();
        Control view = Views.show(IPageLayout.ID_OUTLINE);
        user.doubleClick(middleOf("G"));
        enter("F");
        user.click(cell(view, "Input R", 0));
        Wait.untilEquals(List.of(element("R").id()), () -> session().selection());
        user.click(cell(view, "F", 0));
        Wait.untilEquals(List.of(element("F").id()), () -> session().selection());
    }

    private static Point cell(Control view, String label, int column) {
        return Wait.untilPresent(
                "the row " + label,
                () -> Widgets.all(view, Tree.class).stream()
                        .flatMap(tree -> Stream.of(tree.getItems()))
                        .filter(item -> item.getText().equals(label))
                        .findFirst()
                        .map(item -> {
                            Rectangle box = item.getBounds(column);
                            return item.getParent().toDisplay(box.x + box.width / 2, box.y + box.height / 2);
                        }));
    }
}
