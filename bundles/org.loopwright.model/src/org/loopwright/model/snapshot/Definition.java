package org.loopwright.model.snapshot;

/**
 * A named gain that no block on the page shows. When G1 and G2 are merged into one block {@code G1*G2}, their
 * expressions live on as definitions.
 */
public record Definition(String name, String expression) {}
