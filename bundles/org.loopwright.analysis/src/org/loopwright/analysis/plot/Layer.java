package org.loopwright.analysis.plot;

/** Something drawn on a panel, in the units of its axes. Arrays are shared, and nobody changes them. */
public sealed interface Layer permits Curve, Points, Callout, Guide, Span, Region, Handles {}
