package org.lemmata.verdict;

import java.util.List;

/**
 * The account of a proof.
 *
 * @param summary a few sentences for a report, with formulas between backticks
 * @param lemmas names of the claims and assumptions that it uses directly
 */
public record Proof(Step root, List<String> summary, List<String> lemmas) {}
