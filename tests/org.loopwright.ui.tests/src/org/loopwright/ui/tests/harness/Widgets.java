package org.loopwright.ui.tests.harness;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Finds what is on the screen. */
public final class Widgets {
    private Widgets() {}

    /** Waits for a visible control of this type below {@code root}. */
    public static <T extends Control> T find(Control root, Class<T> type, Predicate<T> wanted) {
        return Wait.untilPresent(
                "a " + type.getSimpleName(),
                () -> all(root, type).stream().filter(wanted).findFirst());
    }

    /** The visible controls of this type below {@code root}. */
    public static <T extends Control> List<T> all(Control root, Class<T> type) {
        return Ui.call(() -> tree(root)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast)
                .toList());
    }

    /** The number of controls below {@code root}, visible or not. */
    public static int count(Control root) {
        return Ui.call(() -> (int) tree(root).count());
    }

    /** Waits until the dialog with this title has the keyboard. */
    public static Shell dialog(String title) {
        return Wait.untilPresent(
                "the dialog " + title,
                () -> Stream.ofNullable(Ui.display().getActiveShell())
                        .filter(shell -> shell.getText().equals(title))
                        .findFirst());
    }

    /** The centre of a control, in display coordinates. */
    public static Point centre(Control control) {
        return Ui.call(() -> control.toDisplay(control.getSize().x / 2, control.getSize().y / 2));
    }

    private static Stream<Control> tree(Control root) {
        Stream<Control> below = root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(Widgets::tree)
                : Stream.empty();
        return Stream.concat(Stream.of(root), below);
    }
}
