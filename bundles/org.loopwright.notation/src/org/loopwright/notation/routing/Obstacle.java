package org.loopwright.notation.routing;

import org.loopwright.notation.drawing.Box;

/** An area that connections go round: the body or the caption of the element with this id. */
public record Obstacle(String element, Box box) {}
