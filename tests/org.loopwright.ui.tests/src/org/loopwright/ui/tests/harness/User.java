package org.loopwright.ui.tests.harness;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;

/**
 * Real mouse and keyboard input, in display coordinates. Each call returns once the window has handled its events,
 * so a slow machine changes nothing but the duration.
 */
public final class User {
    private static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;
    private static final int DRAG_STEPS = 6;
    private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";
    private static final String UNSHIFTED = "`1234567890-=[]\\;',./";
    private static final InputBarrier BARRIER = RunningWorkbench.barrier();
    private static final PopUps POP_UPS = new PopUps();

    /** Whether two clicks make a double click is the test's choice, and not a matter of the machine's speed. */
    private static final int NEVER_DOUBLE = 1;

    private static final int ALWAYS_DOUBLE = (int) Wait.PATIENCE.toMillis();

    private final Robot robot;
    private Point pointer = new Point(0, 0);

    User() {
        Ui.display();
        try {
            robot = new Robot();
        } catch (AWTException e) {
            throw new IllegalStateException("Window tests need a display", e);
        }
        setDoubleClickMillis(NEVER_DOUBLE);
    }

    public void moveTo(Point point) {
        pointer = point;
        robot.mouseMove(point.x, point.y);
        BARRIER.pass();
    }

    public void click(Point point) {
        moveTo(point);
        click(LEFT);
    }

    public void click(Control control) {
        click(Widgets.centre(control));
    }

    public void rightClick(Point point) {
        moveTo(point);
        click(InputEvent.BUTTON3_DOWN_MASK);
    }

    public void doubleClick(Point point) {
        click(point);
        setDoubleClickMillis(ALWAYS_DOUBLE);
        try {
            click(LEFT);
        } finally {
            setDoubleClickMillis(NEVER_DOUBLE);
        }
    }

    public void drag(Point from, Point to) {
        pressAt(from);
        dragTo(to);
        release();
    }

    public void pressAt(Point point) {
        moveTo(point);
        BARRIER.afterButtons(1, () -> pressButton(LEFT));
    }

    public void dragTo(Point to) {
        Point from = pointer;
        for (int i = 1; i <= DRAG_STEPS; i++) {
            moveTo(new Point(from.x + (to.x - from.x) * i / DRAG_STEPS, from.y + (to.y - from.y) * i / DRAG_STEPS));
        }
    }

    public void release() {
        robot.mouseRelease(LEFT);
        BARRIER.pass();
    }

    /** Turns the wheel; positive is towards the user. */
    public void wheel(int notches) {
        robot.mouseWheel(notches);
        BARRIER.pass();
    }

    /** Presses keys together, given as {@link KeyEvent} codes with the modifiers first. */
    public void press(int... keys) {
        BARRIER.afterKeys(keys.length, () -> pressUnwatched(keys));
    }

    /** Presses keys for another process, whose handling of them the test has to wait for itself. */
    public void pressUnwatched(int... keys) {
        for (int key : keys) {
            robot.keyPress(key);
        }
        for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
        }
    }

    /** Does something with a modifier key held down. */
    public void holding(int key, Runnable gesture) {
        try {
            BARRIER.afterKeys(1, () -> robot.keyPress(key));
            gesture.run();
        } finally {
            robot.keyRelease(key);
        }
        BARRIER.pass();
    }

    /** Types ASCII text on a US keyboard; a line break is the Enter key. */
    public void type(String text) {
        for (char c : text.toCharArray()) {
            int shifted = SHIFTED.indexOf(c);
            int key = KeyEvent.getExtendedKeyCodeForChar(shifted < 0 ? c : UNSHIFTED.charAt(shifted));
            if (shifted >= 0 || Character.isUpperCase(c)) {
                press(KeyEvent.VK_SHIFT, key);
            } else {
                press(key);
            }
        }
    }

    /** Chooses an item of the menu bar by its labels, once it is enabled. */
    public void menu(String... path) {
        Menus.choose(Ui.call(() -> Ui.shell().getMenuBar()), path);
    }

    /** Chooses an item of a control's context menu. */
    public void contextMenu(Control control, String... path) {
        Menus.choose(Ui.call(control::getMenu), path);
    }

    /** Clicks a point that opens a menu, and chooses an item of it. */
    public void popUpMenu(Point point, String... path) {
        click(point);
        Menus.choose(Wait.untilPresent("the menu", POP_UPS::open), path);
        POP_UPS.close();
    }

    /** Picks an entry in whichever drop-down list below {@code root} has it. */
    public void choose(Control root, String entry) {
        Combo list = Widgets.find(root, Combo.class, combo -> combo.indexOf(entry) >= 0);
        Ui.run(() -> {
            list.select(list.indexOf(entry));
            list.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Waits for the dialog with this title, and clicks one of its buttons. */
    public void answer(String title, String button) {
        Shell dialog = Widgets.dialog(title);
        click(Widgets.find(dialog, Button.class, b -> Menus.plain(b.getText()).equals(button)));
        Wait.until("the dialog to close", dialog::isDisposed);
    }

    /** Puts a path into the native file dialog that is opening, and accepts it. */
    public void chooseFile(Path file) {
        FileChooser dialog = Wait.untilPresent("the file dialog", FileChooser::active);
        Ui.settle();
        if (Ui.call(dialog::typedName).isEmpty()) {
            press(KeyEvent.VK_CONTROL, KeyEvent.VK_L);
            Wait.untilPresent("the field for the name", dialog::typedName);
        }
        // Typed characters would race with the dialog's completion, and its field takes no keys until it is first
        // painted.
        Ui.run(() -> dialog.setName(file.toString()));
        Wait.untilEquals(Optional.of(file.toString()), dialog::typedName);
        Wait.until("the file dialog to take Enter", dialog::takesEnter);
        press(KeyEvent.VK_ENTER);
        Wait.until("the file dialog to close", dialog::isClosed);
    }

    /** Cancels the native file dialog that is opening. */
    public void cancelFileDialog() {
        FileChooser dialog = Wait.untilPresent("the file dialog", FileChooser::active);
        press(KeyEvent.VK_ESCAPE);
        Wait.until("the file dialog to close", dialog::isClosed);
    }

    /** Waits until the main window has the keyboard. */
    public void awaitWindow() {
        Wait.until("the window to be active", () -> Ui.display().getActiveShell() == Ui.shell());
    }

    void letGo() {
        release();
        POP_UPS.close();
    }

    private void click(int button) {
        BARRIER.afterButtons(1, () -> {
            pressButton(button);
            robot.mouseRelease(button);
        });
    }

    private void pressButton(int button) {
        // SWT drops a press that has the time stamp of the one before, and stamps count milliseconds.
        robot.delay(NEVER_DOUBLE + 1);
        robot.mousePress(button);
    }

    private static void setDoubleClickMillis(int millis) {
        Ui.run(() ->
                Gtk.call("g_object_set", Gtk.pointer("gtk_settings_get_default"), "gtk-double-click-time", millis, 0L));
    }
}
