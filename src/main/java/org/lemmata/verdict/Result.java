package org.lemmata.verdict;

import java.time.Duration;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;

/** A claim of a run, with what was found. */
public record Result(Script script, Claim claim, Outcome outcome, boolean cached, Duration time) {}
