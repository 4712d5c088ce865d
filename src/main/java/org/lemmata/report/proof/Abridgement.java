package org.lemmata.report.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.verdict.Step;

/**
 * A way to shorten a proof. Whatever it leaves out of a split is counted in a sentence.
 *
 * @param cases how many cases of each split are told; the most typical are chosen
 * @param asides how many closed forms, signs of factors and uses of lemmas each case keeps
 * @param depth how many levels of steps are told
 */
public record Abridgement(int cases, int asides, int depth) {
  private static final int LONGEST_FORMULA = 180;
  private static final int LONGEST_LIST = 90;
  private static final int ANY = 100;

  /** From the mildest to one that leaves a single step. */
  public static final List<Abridgement> LADDER =
      Stream.concat(
              Stream.of(
                  new Abridgement(8, 8, ANY),
                  new Abridgement(4, 4, ANY),
                  new Abridgement(2, 4, ANY),
                  new Abridgement(1, 6, ANY),
                  new Abridgement(1, 3, ANY),
                  new Abridgement(1, 1, ANY)),
              IntStream.of(8, 6, 5, 4, 3, 2, 1, 0).mapToObj(depth -> new Abridgement(1, 1, depth)))
          .toList();

  public Step of(Step root) {
    return of(root, depth);
  }

  private Step of(Step step, int levels) {
    String text = Retelling.plain(step.text(), LONGEST_FORMULA);
    if (CaseHeadings.isSymmetry(step) || step.steps().isEmpty()) {
      return new Step(step.rule(), text, List.of());
    } else if (levels == 0) {
      return new Step(step.rule(), text + " (steps not shown)", List.of());
    }
    List<Step> all = step.steps();
    List<Step> typical =
        all.stream()
            .filter(CaseHeadings::isCase)
            .sorted(
                Comparator.comparingInt(
                    each -> CaseHeadings.equations(CaseHeadings.distinguishing(each, all))))
            .limit(cases)
            .toList();
    List<Step> kept = new ArrayList<>();
    List<Step> others = new ArrayList<>();
    int asidesLeft = asides;
    for (Step part : all) {
      if (CaseHeadings.further(part) > 0
          || (CaseHeadings.isCase(part) && !typical.contains(part))) {
        others.add(part);
      } else if (!isAside(part) || asidesLeft-- > 0) {
        kept.add(of(part, levels - 1));
      }
    }
    if (!others.isEmpty()) {
      kept.add(new Step("cases", omitted(others, all), List.of()));
    }
    return new Step(step.rule(), text, kept.stream().distinct().toList());
  }

  private static boolean isAside(Step step) {
    return step.steps().isEmpty()
        && (Retelling.isClosedForm(step)
            || step.rule().equals("lemma")
            || (step.rule().equals("sign") && step.text().contains(", since it ")));
  }

  private static String omitted(List<Step> others, List<Step> all) {
    int count = others.stream().mapToInt(each -> Math.max(1, CaseHeadings.further(each))).sum();
    String list =
        others.stream()
            .map(each -> CaseHeadings.quoted(CaseHeadings.distinguishing(each, all)))
            .collect(Collectors.joining("; "));
    boolean listed =
        others.stream().allMatch(CaseHeadings::isCase)
            && !list.isEmpty()
            && list.length() <= LONGEST_LIST;
    return "Further cases, proved and not shown: " + (listed ? list : count) + ".";
  }
}
