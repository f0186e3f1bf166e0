package org.loopwright.io.foreign.sheet;

/** An input or an output of a part, counted from 0. Which of the two follows from its use. */
public record Terminal(ForeignBlock part, int index) {}
