package org.lemmata.verdict;

import java.util.List;

/**
 * One step of a proof as it is told. In {@code text}, formulas stand between backticks.
 *
 * @param rule the name under which the manual lists the rule
 */
public record Step(String rule, String text, List<Step> steps) {}
