package org.loopwright.app.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.loopwright.views.support.MainWindow;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The Help menu; the command's parameter names the item. */
public final class HelpHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        switch (event.getParameter("topic")) {
            case "tutorial" -> Manual.open(Manual.TUTORIAL);
            case "welcome" -> WelcomePage.open();
            case "about" -> showAbout();
            default -> Manual.open(Manual.GUIDE);
        }
        return null;
    }

    private static void showAbout() {
        Version version = FrameworkUtil.getBundle(HelpHandler.class).getVersion();
        String text = "Loopwright " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro()
                + "\n\n" + Masthead.PURPOSE
                + "\n\nJava " + Runtime.version() + "\nLog: " + Platform.getLogFileLocation();
        Image logo = Masthead.logo().createImage();
        try {
            new MessageDialog(
                    MainWindow.shell(),
                    "About Loopwright",
                    null,
                    text,
                    MessageDialog.NONE,
                    0,
                    IDialogConstants.OK_LABEL) {
                @Override
                public Image getImage() {
                    return logo;
                }
            }.open();
        } finally {
            logo.dispose();
        }
    }
}
