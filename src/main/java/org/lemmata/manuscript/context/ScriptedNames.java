package org.lemmata.manuscript.context;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.lemmata.manuscript.formula.Layout;
import org.lemmata.manuscript.formula.Phrase;
import org.lemmata.manuscript.prose.FormulaRole;
import org.lemmata.tree.Definition;

/** How a manuscript writes the definitions of a script. */
final class ScriptedNames {
  private static final Pattern SCRIPT_PARAMETER = Pattern.compile("#([1-9])");

  private ScriptedNames() {}

  /** Without a {@code tex} string, its arguments may stand in brackets or as indices. */
  static void add(Glossary glossary, Position start, Definition definition, int from) {
    List<Phrase> all =
        definition.parameters().stream()
            .<Phrase>map(parameter -> new Phrase.Letter(parameter.name()))
            .toList();
    String name = definition.spelling();
    String letter =
        Layout.phrase("\\" + name)
            .filter(Phrase.Letter.class::isInstance)
            .flatMap(Head::of)
            .map(Head::name)
            .orElse(name);
    List<Head> heads = new ArrayList<>();
    String tex = definition.tex();
    if (tex != null) {
      // Numbers that no notation holds stand in for the parameters.
      Layout.phrase(SCRIPT_PARAMETER.matcher(tex).replaceAll("{9999$1}"))
          .flatMap(Head::of)
          .ifPresent(
              head ->
                  heads.add(
                      new Head(
                          head.name(),
                          named(head.sub(), all),
                          named(head.sup(), all),
                          named(head.arguments(), all),
                          0)));
    }
    for (int indices = 0; tex == null && indices <= all.size(); indices++) {
      heads.add(
          new Head(
              letter, all.subList(0, indices), List.of(), all.subList(indices, all.size()), 0));
    }
    Reach reach =
        new Reach(start, FormulaRole.DEFINED, start.passage().within(), from, Integer.MAX_VALUE);
    heads.forEach(
        head ->
            glossary.add(
                new Notation(
                    new Notation.Equation(head, List.of(), start),
                    Notation.Origin.SCRIPT,
                    reach,
                    false,
                    definition)));
  }

  private static List<Phrase> named(List<Phrase> slots, List<Phrase> parameters) {
    return slots.stream()
        .map(
            slot ->
                slot instanceof Phrase.Numeral n && n.digits().matches("9999[1-9]")
                    ? parameters.get(n.digits().charAt(4) - '1')
                    : slot)
        .toList();
  }
}
