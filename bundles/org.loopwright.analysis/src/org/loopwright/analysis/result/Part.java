package org.loopwright.analysis.result;

/** One part of a result. Presenters show the parts in order. */
public sealed interface Part permits Heading, Verdict, Value, Formula, Table, Remark, Offer {}
