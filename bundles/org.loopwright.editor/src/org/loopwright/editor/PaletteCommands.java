package org.loopwright.editor;

import java.util.Map;

/**
 * The palette without the mouse. Get it with {@code editor.getAdapter(PaletteCommands.class)}.
 *
 * @param byLabel for each entry, in the palette's order, what adds it to the page
 */
public record PaletteCommands(Map<String, Runnable> byLabel) {}
