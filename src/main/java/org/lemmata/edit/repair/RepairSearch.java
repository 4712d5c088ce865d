package org.lemmata.edit.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.edit.change.Edit;
import org.lemmata.edit.change.NodeReplacer;
import org.lemmata.edit.change.Site;
import org.lemmata.edit.change.SmallEdits;
import org.lemmata.edit.change.Variant;
import org.lemmata.instance.goal.Exprs;
import org.lemmata.instance.goal.Goal.Reading;
import org.lemmata.number.Rational;
import org.lemmata.print.Printer;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Expr;
import org.lemmata.tree.Symbol;
import org.lemmata.tree.Trees;

/** The order in which repairs of one claim are looked for: the likelier slip first. */
final class RepairSearch {
  private static final int MOST_FORMULAS = 2;
  private static final long WORK_FOR_A_STAGE = 4_000_000;
  private static final int CHECKS_FOR_A_STAGE = 4;
  private static final int GLANCES_FOR_A_STAGE = 12;
  private static final int MOST_SITES = 1_000;

  private final RepairTrials trials;
  private final Claim claim;
  private final List<Edit.Replace> mendedDefinitions;
  private final Consumer<Repairs> progress;
  private final List<Site> sites;
  private final List<Variant> offers = new ArrayList<>();
  private @Nullable String where;

  RepairSearch(
      RepairTrials trials, List<Edit.Replace> mendedDefinitions, Consumer<Repairs> progress) {
    this.trials = trials;
    this.claim = trials.claim;
    this.mendedDefinitions = mendedDefinitions;
    this.progress = progress;
    this.sites =
        Site.of(claim).stream()
            .filter(site -> site.part() != Site.Part.HYPOTHESIS)
            .limit(MOST_SITES)
            .toList();
  }

  void run() {
    where = FailureDescription.of(claim, trials.sample);
    publish();
    if (hasEquation()) {
      mendEquation();
    } else {
      mendOther();
    }
  }

  /** An identity is most often miscopied. */
  private void mendEquation() {
    ValueSolver solver = new ValueSolver(claim, trials.evaluator, trials.sample);
    boolean mended =
        stage(earlierDefinitionEdits(), 1)
            || stage(ownEdits().filter(edit -> !givesUpAnEquation(edit)), MOST_FORMULAS);
    if (!mended
        && !stage(lazily(sites, solver::numbers), MOST_FORMULAS)
        && !stage(lazily(sites, solver::factors), 1)) {
      stage(lazily(sites, solver::summands), 1);
    }
    restrict();
    if (!mended && !stage(definitionEdits(), 1) && offers.isEmpty()) {
      stage(ownEdits().filter(RepairSearch::givesUpAnEquation), 1);
    }
  }

  /** An inequality is most often claimed too widely, and many a new sign would make it true. */
  private void mendOther() {
    stage(earlierDefinitionEdits(), 1);
    restrict();
    boolean explained = !offers.isEmpty();
    stage(
        ownEdits().filter(edit -> !explained || growth(edit) <= 0), explained ? 1 : MOST_FORMULAS);
    if (offers.isEmpty()) {
      stage(definitionEdits(), 1);
    }
  }

  private Stream<Edit.Replace> earlierDefinitionEdits() {
    return mendedDefinitions.stream().filter(edit -> NodeReplacer.touches(edit, claim));
  }

  private void publish() {
    progress.accept(new Repairs(where, List.copyOf(offers), false));
  }

  private static Stream<Edit.Replace> lazily(
      List<Site> sites, Function<Site, List<Edit.Replace>> edits) {
    return sites.stream().flatMap(site -> edits.apply(site).stream());
  }

  private Stream<Edit.Replace> ownEdits() {
    List<Expr> item =
        Stream.concat(Site.of(claim).stream().map(Site::node), Exprs.lets(claim)).toList();
    return Stream.concat(lazily(sites, SmallEdits::at), slips(sites, item))
        .filter(edit -> !flattensAPower(edit));
  }

  /** Nobody meant {@code 0^n} or {@code 1^n}. */
  private static boolean flattensAPower(Edit.Replace edit) {
    return edit.site().position() == 0
        && Exprs.is(edit.site().above(), Expr.Operator.POWER)
        && edit.replacement() instanceof Expr.Literal base
        && (base.value().isZero() || base.value().equals(Rational.ONE));
  }

  private Stream<Edit.Replace> definitionEdits() {
    List<List<Site>> bodies =
        NodeReplacer.definitionsOf(claim).stream()
            .map(definition -> Site.of(definition.body(), Site.Part.DEFINITION))
            .toList();
    List<Site> all = bodies.stream().flatMap(List::stream).toList();
    return Stream.of(
            lazily(all, SmallEdits::at),
            lazily(all, SmallEdits::farNumbersAt),
            bodies.stream().flatMap(body -> slips(body, body.stream().map(Site::node).toList())))
        .reduce(Stream.empty(), Stream::concat);
  }

  private static Stream<Edit.Replace> slips(List<Site> sites, List<Expr> item) {
    Map<String, Expr> names = new LinkedHashMap<>();
    for (Expr node : item) {
      if (node instanceof Expr.Call call) {
        // A definition sees only those before it, which reading the text back makes sure of.
        names.putIfAbsent(call.definition().name() + "()", call);
      } else if (node instanceof Expr.LetUse
          || (node instanceof Expr.Variable e && e.symbol().role() != Symbol.Role.BOUND)) {
        names.putIfAbsent(Printer.text(node), node);
      }
    }
    List<Expr> known = List.copyOf(names.values());
    return lazily(sites, site -> SmallEdits.slipsAt(site, known));
  }

  /** Sieves the candidates, confirms the likeliest, and says whether one was offered. */
  private boolean stage(Stream<Edit.Replace> candidates, int wanted) {
    long end = trials.evaluator.spent() + WORK_FOR_A_STAGE;
    List<Edit.Replace> passed = new ArrayList<>();
    List<Edit.Replace> unknown = new ArrayList<>();
    candidates
        .takeWhile(edit -> trials.evaluator.spent() < end)
        .forEach(
            edit -> {
              Reading reading = trials.sieve(edit);
              if (reading != Reading.FAILED) {
                (reading == null ? unknown : passed).add(edit);
              }
            });
    passed.sort(RepairSearch.LIKELIER);
    passed.addAll(unknown);
    int lastCheck = trials.fullChecks() + CHECKS_FOR_A_STAGE;
    List<Expr> mended = new ArrayList<>();
    for (Edit.Replace edit : passed.subList(0, Math.min(passed.size(), GLANCES_FOR_A_STAGE))) {
      if (mended.size() >= wanted
          || trials.fullChecks() >= lastCheck
          || trials.evaluator.spent() > end + WORK_FOR_A_STAGE) {
        break;
      } else if (mended.stream().noneMatch(node -> Exprs.same(node, edit.site().node()))) {
        trials.confirm(edit).ifPresent(offer -> accept(edit, offer, mended));
      }
    }
    return !mended.isEmpty();
  }

  private void accept(Edit.Replace edit, Variant offer, List<Expr> mended) {
    mended.add(edit.site().node());
    offers.add(offer);
    if (edit.part() == Site.Part.DEFINITION && !mendedDefinitions.contains(edit)) {
      mendedDefinitions.add(edit);
    }
    publish();
  }

  private void restrict() {
    List<Restrictions.Found> found = new Restrictions(trials).find();
    found.forEach(restriction -> offers.add(restriction.offer()));
    where = FailureDescription.only(found).orElse(where);
    publish();
  }

  private boolean hasEquation() {
    return sites.stream()
        .anyMatch(
            site ->
                site.node() instanceof Expr.Chain chain
                    && chain.relations().contains(Expr.Relation.EQUAL)
                    && site.isAsserted());
  }

  /** Most wrong identities are true as inequalities, so that is the last resort. */
  private static boolean givesUpAnEquation(Edit.Replace edit) {
    return edit.site().node() instanceof Expr.Chain before
        && edit.replacement() instanceof Expr.Chain after
        && edit.site().isAsserted()
        && Collections.frequency(after.relations(), Expr.Relation.EQUAL)
            < Collections.frequency(before.relations(), Expr.Relation.EQUAL);
  }

  /** A relation, then what adds least, then what stands later: the right side is the new one. */
  private static final Comparator<Edit.Replace> LIKELIER =
      Comparator.comparing((Edit.Replace edit) -> edit.kind() != Edit.Kind.RELATION)
          .thenComparing(edit -> edit.kind().compareTo(Edit.Kind.OPERATOR) > 0)
          .thenComparing(edit -> growth(edit) > 0)
          .thenComparing(Edit::kind)
          .thenComparing(edit -> -edit.site().node().span().end());

  private static int growth(Edit.Replace edit) {
    return Trees.nodes(List.of(edit.replacement())).size()
        - Trees.nodes(List.of(edit.site().node())).size();
  }
}
