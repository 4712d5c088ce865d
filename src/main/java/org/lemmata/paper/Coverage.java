package org.lemmata.paper;

import java.util.List;

/**
 * How the scripts' refs stand to a manuscript.
 *
 * @param uncovered labels of equations and theorems that no ref names, in the manuscript's order
 * @param unknown refs that name no label
 * @param changed labels whose formula was edited since it was pinned
 */
public record Coverage(List<String> uncovered, List<String> unknown, List<String> changed) {
  /** Whether the run fails: an uncovered label is only listed. */
  public boolean fails() {
    return !unknown.isEmpty() || !changed.isEmpty();
  }
}
