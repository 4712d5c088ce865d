package org.lemmata.edit.change;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.instance.goal.Exprs;
import org.lemmata.instance.goal.Goal;
import org.lemmata.print.Printer;
import org.lemmata.script.Loader;
import org.lemmata.script.Program;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Definition;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Script;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/**
 * Finds the text edit for an edit of the tree. A text is taken only if it reads back as the edited
 * tree, so what is checked is what the user would get: no bracket is lost and no name captured.
 */
public final class EditSpeller {
  private final Script script;
  private final Claim claim;
  private final Map<Path, String> texts = new HashMap<>();
  private final Loader loader = new Loader(texts);

  public EditSpeller(Script script, Claim claim) {
    this.script = script;
    this.claim = claim;
  }

  public Optional<TextEdit> spell(Edit edit) {
    String wanted = shape(edit.applyTo(claim));
    return Spellings.of(edit, claim).stream()
        .filter(
            text ->
                read(text, false)
                    .flatMap(this::claimIn)
                    .map(EditSpeller::shape)
                    .filter(wanted::equals)
                    .isPresent())
        .findFirst();
  }

  /** The whole script after an edit of it or of an import. */
  public Optional<Script> scriptAfter(TextEdit edit) {
    return read(edit, true);
  }

  public Optional<Claim> claimIn(Script edited) {
    return edited.claims().stream().filter(other -> other.name().equals(claim.name())).findFirst();
  }

  private Optional<Script> read(TextEdit edit, boolean withOtherClaims) {
    Optional<Path> path = script.source().path();
    if (path.isEmpty()) {
      return Optional.empty();
    }
    for (Script file : script.withImports()) {
      List<TextEdit> edits = withOtherClaims ? new ArrayList<>() : cuts(file);
      if (edit.span().source().equals(file.source())) {
        edits.add(edit);
      }
      edits.sort(Comparator.comparingInt((TextEdit each) -> each.span().start()).reversed());
      StringBuilder text = new StringBuilder(file.source().text());
      edits.forEach(each -> text.replace(each.span().start(), each.span().end(), each.text()));
      texts.put(file.source().path().orElseThrow(), text.toString());
    }
    Program program = loader.load(List.of(path.get()));
    return program.scripts().stream().filter(file -> file.source().path().equals(path)).findFirst();
  }

  /** Without the other claims, reading is quick however long the files are. */
  private List<TextEdit> cuts(Script file) {
    List<TextEdit> cuts = new ArrayList<>();
    for (Claim other : file.claims()) {
      if (!Exprs.same(other, claim)) {
        cuts.add(new TextEdit(other.span(), ""));
      } else if (!claim.using().isEmpty()) {
        int using =
            file.source().text().lastIndexOf("using", claim.using().get(0).span().start() - 1);
        cuts.add(TextEdit.between(file.source(), using, claim.span().end(), ""));
      }
    }
    return cuts;
  }

  /** The printed form, and what each name in it stands for. */
  private static String shape(Claim claim) {
    List<Expr> roots = Goal.of(claim).roots();
    StringBuilder shape = new StringBuilder(Printer.statement(claim));
    for (Definition definition : Trees.definitionsReached(roots)) {
      shape.append('\n').append(Printer.text(definition));
      roots.add(definition.body());
    }
    List<Symbol> symbols = new ArrayList<>();
    for (Expr node : Trees.nodes(roots)) {
      shape.append(' ').append(node.getClass().getSimpleName());
      if (node instanceof Expr.Variable variable) {
        if (!symbols.contains(variable.symbol())) {
          symbols.add(variable.symbol());
        }
        shape.append(variable.symbol().role()).append(symbols.indexOf(variable.symbol()));
      }
    }
    return shape.toString();
  }
}
