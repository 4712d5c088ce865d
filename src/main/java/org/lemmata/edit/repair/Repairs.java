package org.lemmata.edit.repair;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.edit.change.Variant;

/**
 * What can be said about a refuted claim.
 *
 * @param where a sentence on where it fails, with formulas between backticks
 * @param offers nearby claims that hold, likeliest first
 * @param timedOut whether the clock cut the search short
 */
public record Repairs(@Nullable String where, List<Variant> offers, boolean timedOut) {}
