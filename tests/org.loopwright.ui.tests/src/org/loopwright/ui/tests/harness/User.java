package org.loopwright.ui.tests.harness;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.loopwright.views.support.SystemClipboard;

/**
 * Real mouse and keyboard input, in display coordinates. Each call returns once the window has handled its events,
 * so a slow machine changes nothing but the duration.
 */
public final class User {
    private static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;
    private static final int DRAG_STEPS = 6;
    private static final int DOUBLE_CLICK_PIXELS = 8;
    private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";
    private static final String UNSHIFTED = "`1234567890-=[]\\;',./";
    private static final InputBarrier BARRIER = new InputBarrier();

    private static final PopUps POP_UPS = new PopUps();
    private static final int ENTERS_PER_PASTE = 16;

    // One test's last click could pair with the next test's first.

    private static Point lastPress = new Point(0, 0);
    private static long lastPressMillis;

    private final Robot robot;
    private Point pointer = new Point(0, 0);

    User() {
        Ui.display();
        try {
            robot = new Robot();
        } catch (AWTException e) {
            throw new IllegalStateException("Window tests need a display", e);
        }
    }

    public void moveTo(Point point) {
        pointer = point;
        robot.mouseMove(point.x, point.y);
        BARRIER.pass(robot);
    }

    public void click(Point point) {
        pressAt(point);
        release();
    }

    public void click(Control control) {
        click(Widgets.centre(control));
    }

    public void rightClick(Point point) {
        moveTo(point);
        robot.mousePress(InputEvent.BUTTON3_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON3_DOWN_MASK);
        BARRIER.pass(robot);
    }

    public void doubleClick(Point point) {
        approach(point);
        for (int i = 0; i < 2; i++) {
            robot.mousePress(LEFT);
            robot.mouseRelease(LEFT);
            // SWT drops a press that has the time stamp of the one before.
            robot.delay(20);
        }
        BARRIER.pass(robot);
    }

    public void drag(Point from, Point to) {
        pressAt(from);
        dragTo(to);
        release();
    }

    public void pressAt(Point point) {
        approach(point);
        robot.mousePress(LEFT);
        BARRIER.pass(robot);
    }

    public void dragTo(Point to) {
        Point from = pointer;
        for (int i = 1; i <= DRAG_STEPS; i++) {
            moveTo(new Point(from.x + (to.x - from.x) * i / DRAG_STEPS, from.y + (to.y - from.y) * i / DRAG_STEPS));
        }
    }

    public void release() {
        robot.mouseRelease(LEFT);
        BARRIER.pass(robot);
    }

    /** Turns the wheel; positive is towards the user. */
    public void wheel(int notches) {
        robot.mouseWheel(notches);
        BARRIER.pass(robot);
    }

    /** Presses keys together, given as {@link KeyEvent} codes with the modifiers first. */
    public void press(int... keys) {
        for (int key : keys) {
            robot.keyPress(key);
        }
        for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
        }
        BARRIER.pass(robot);
    }

    /** Does something with a modifier key held down. */
    public void holding(int key, Runnable gesture) {
        robot.keyPress(key);
        try {
            gesture.run();
        } finally {
            robot.keyRelease(key);
        }
        BARRIER.pass(robot);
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

    /** Pastes a path into the native file dialog that is opening, and accepts it. */
    public void chooseFile(Path file) {
        Wait.until("the file dialog", () -> Ui.display().getActiveShell() == null);
        // Typed characters would race with the dialog's completion.
        Ui.run(() -> SystemClipboard.copy(file.toString()));
        AtomicInteger attempts = new AtomicInteger();
        Wait.repeating("the file dialog to close", () -> Ui.display().getActiveShell() != null, () -> {
            // Keys that come before the dialog listens are lost, and it ignores Enter until it has read the folder.
            if (attempts.getAndIncrement() % ENTERS_PER_PASTE == 0) {
                press(KeyEvent.VK_CONTROL, KeyEvent.VK_L);
                press(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
                press(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
            }
            press(KeyEvent.VK_ENTER);
        });
    }

    /** Waits until the main window has the keyboard. */
    public void awaitWindow() {
        Wait.until("the window to be active", () -> Ui.display().getActiveShell() == Ui.shell());
    }

    void letGo() {
        release();
        POP_UPS.close();
    }

    /** Moves to where a button will be pressed, late enough for the press not to complete a double click. */
    private void approach(Point point) {
        moveTo(point);
        if (Math.abs(point.x - lastPress.x) + Math.abs(point.y - lastPress.y) < 2 * DOUBLE_CLICK_PIXELS) {
            Wait.until(
                    "the double-click time to pass",
                    () -> System.currentTimeMillis() - lastPressMillis
                            > 2L * Ui.display().getDoubleClickTime());
        }
        lastPress = point;
        lastPressMillis = System.currentTimeMillis();
    }
}
