package org.lemmata.script.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.script.errors.Problems;
import org.lemmata.syntax.Declaration;
import org.lemmata.syntax.ReadingLimits;

/** The {@code suppose} blocks that are open at one place of a file, outermost first. */
final class Suppositions {
  private final List<Declaration.Suppose> open = new ArrayList<>();
  private final Problems problems;
  private List<Declaration.Entry> givens = List.of();
  private int unread;
  private long length;
  private long repeated;

  Suppositions(Problems problems) {
    this.problems = problems;
  }

  void open(Declaration.Suppose block) {
    boolean fits = givens.size() + block.givens().size() <= ReadingLimits.LIST;
    if (!fits) {
      problems.error(
          block.span(),
          "the open blocks are past the limit of " + ReadingLimits.LIST + " givens",
          null);
    }
    open.add(fits ? block : new Declaration.Suppose(List.of(), block.span()));
    givens = Stream.concat(givens.stream(), last().givens().stream()).toList();
    count(last(), 1);
  }

  void close(Declaration.End end) {
    if (open.isEmpty()) {
      problems.error(end.span(), "this `end` closes no `suppose`", "remove it");
    } else {
      givens = List.copyOf(givens.subList(0, givens.size() - last().givens().size()));
      count(open.remove(open.size() - 1), -1);
    }
  }

  private Declaration.Suppose last() {
    return open.get(open.size() - 1);
  }

  private void count(Declaration.Suppose block, int sign) {
    unread += block.givens().isEmpty() ? sign : 0;
    length += (long) sign * (block.span().end() - block.span().start());
  }

  /** What goes first in the list of a claim here, unless some of it could not be read. */
  Optional<List<Declaration.Entry>> givens() {
    if (unread == 0 && length > 0 && (repeated += length) > ReadingLimits.SUPPOSED) {
      problems.error(
          last().span(),
          "counted once for each claim, the suppositions of this file are past the limit of "
              + ReadingLimits.SUPPOSED
              + " characters",
          "split the file");
      return Optional.empty();
    }
    return unread == 0 ? Optional.of(givens) : Optional.empty();
  }

  void requireClosed() {
    for (Declaration.Suppose block : open) {
      problems.error(
          block.span(),
          "this `suppose` has no `end`",
          "write `end` on a line of its own, after the last claim that it is for");
    }
  }
}
