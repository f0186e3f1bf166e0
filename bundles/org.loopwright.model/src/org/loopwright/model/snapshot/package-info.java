/** Immutable snapshots of a document: what importers return, rules and layout transform, and analyses read. */
@NonNullByDefault
package org.loopwright.model.snapshot;

import org.eclipse.jdt.annotation.NonNullByDefault;
