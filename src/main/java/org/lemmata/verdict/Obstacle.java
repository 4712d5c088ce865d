package org.lemmata.verdict;

import java.util.List;

/** What the prover could not show, where, and what may help. Formulas stand between backticks. */
public record Obstacle(String obligation, String region, List<String> advice) {}
