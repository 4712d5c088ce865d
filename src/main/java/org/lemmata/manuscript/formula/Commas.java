package org.lemmata.manuscript.formula;

import java.util.ArrayList;
import java.util.List;

/** Gives each thing between commas to the relation that it belongs to. */
public final class Commas {
  private Commas() {}

  /**
   * Joins {@code a, b > 0}, {@code 0 <= i, j <= k} and {@code k = 1, ..., n} into one chain each,
   * with a list as a member.
   */
  public static List<Phrase> regrouped(List<Phrase> items) {
    List<Phrase> out = new ArrayList<>();
    List<Phrase> loose = new ArrayList<>();
    for (Phrase item : items) {
      if (!(item instanceof Phrase.Chain chain)) {
        loose.add(item);
        continue;
      }
      int names = loose.size();
      while (names > 0
          && isName(chain.members().get(0))
          && (isName(loose.get(names - 1))
              || (loose.get(names - 1) instanceof Phrase.Dots && out.isEmpty()))) {
        names--;
      }
      if (names > 0 && names < loose.size() && loose.get(names - 1) instanceof Phrase.Dots) {
        names++;
      }
      attach(loose.subList(0, names), out);
      List<Phrase> subjects = new ArrayList<>(loose.subList(names, loose.size()));
      List<Phrase> members = new ArrayList<>();
      List<String> relations = new ArrayList<>();
      if (!out.isEmpty()
          && out.get(out.size() - 1) instanceof Phrase.Chain lower
          && sharesBounds(lower, chain)) {
        out.remove(out.size() - 1);
        members.add(lower.members().get(0));
        relations.addAll(lower.relations());
        subjects.add(0, lower.members().get(1));
      }
      subjects.add(chain.members().get(0));
      members.add(Phrase.listed(subjects));
      members.addAll(chain.members().subList(1, chain.members().size()));
      relations.addAll(chain.relations());
      out.add(new Phrase.Chain(members, relations, chain.modulus()));
      loose.clear();
    }
    attach(loose, out);
    return out;
  }

  private static void attach(List<Phrase> loose, List<Phrase> out) {
    if (loose.isEmpty()) {
      return;
    }
    if (out.isEmpty() || !(out.get(out.size() - 1) instanceof Phrase.Chain chain)) {
      out.add(Phrase.listed(loose));
      return;
    }
    List<Phrase> members = new ArrayList<>(chain.members());
    List<Phrase> values = new ArrayList<>(members.remove(members.size() - 1).listing());
    values.addAll(loose);
    members.add(Phrase.listed(values));
    out.set(out.size() - 1, new Phrase.Chain(members, chain.relations(), chain.modulus()));
  }

  private static boolean sharesBounds(Phrase.Chain lower, Phrase.Chain upper) {
    return lower.relations().size() == 1
        && !upper.relations().isEmpty()
        && lower.relations().get(0).startsWith("<")
        && upper.relations().get(0).startsWith("<")
        && lower.members().get(0).letters().isEmpty()
        && isName(lower.members().get(1))
        && isName(upper.members().get(0));
  }

  /** A letter, perhaps with a subscript. */
  public static boolean isName(Phrase phrase) {
    return phrase instanceof Phrase.Letter
        || (phrase instanceof Phrase.Scripted scripted
            && scripted.base() instanceof Phrase.Letter
            && scripted.sup().isEmpty());
  }
}
