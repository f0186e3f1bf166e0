package org.loopwright.ui.tests.harness;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;

/** Knows the pop-up menu that is on the screen. One that a test left open would take the next test's input. */
final class PopUps {
    private Menu last;

    PopUps() {
        Ui.run(() -> Ui.display().addFilter(SWT.Show, event -> {
            if (event.widget instanceof Menu menu && (menu.getStyle() & SWT.POP_UP) != 0) {
                last = menu;
            }
        }));
    }

    Optional<Menu> open() {
        return Ui.call(() -> Optional.ofNullable(last).filter(menu -> !menu.isDisposed() && menu.isVisible()));
    }

    void close() {
        Ui.run(() -> open().ifPresent(menu -> menu.setVisible(false)));
        Ui.settle();
    }
}
