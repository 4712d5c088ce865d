package org.lemmata.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.lemmata.edit.change.Variant;
import org.lemmata.edit.mutation.Mutation;
import org.lemmata.edit.repair.Repairs;
import org.lemmata.report.Evidence;
import org.lemmata.report.Json;
import org.lemmata.text.Span;
import org.lemmata.verdict.Result;

/** Repairs and mutants as JSON. */
public final class EditJson {
  private EditJson() {}

  static JsonArray repairs(List<RepairFlag.Found> all) {
    JsonArray array = new JsonArray();
    all.forEach(
        found -> found.repairs().ifPresent(repairs -> array.add(of(found.result(), repairs))));
    return array;
  }

  private static JsonObject of(Result result, Repairs repairs) {
    JsonObject json = new JsonObject();
    json.addProperty("name", result.claim().name());
    json.addProperty("file", result.script().source().name());
    json.addProperty("where", repairs.where());
    JsonArray offers = new JsonArray();
    repairs.offers().forEach(offer -> offers.add(of(offer)));
    json.add("offers", offers);
    json.addProperty("timed_out", repairs.timedOut());
    return json;
  }

  public static JsonObject of(Mutation mutation) {
    JsonObject json = new JsonObject();
    json.addProperty("mutants", mutation.mutants());
    json.addProperty("refuted", mutation.refuted());
    JsonArray survivors = new JsonArray();
    for (Mutation.Survivor survivor : mutation.survivors()) {
      JsonObject variant = of(survivor.variant());
      variant.addProperty("meaning", survivor.meaning());
      survivors.add(variant);
    }
    json.add("survivors", survivors);
    JsonArray undecided = new JsonArray();
    mutation.unsettled().forEach(variant -> undecided.add(of(variant)));
    json.add("undecided", undecided);
    json.add("warnings", Json.strings(mutation.warnings()));
    json.addProperty("untried", mutation.untried());
    json.addProperty("audited", mutation.audited());
    return json;
  }

  private static JsonObject of(Variant variant) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", variant.kind());
    json.addProperty("description", variant.description());
    json.addProperty("statement", variant.statement());
    json.addProperty("verdict", variant.outcome().verdict().word());
    json.addProperty("evidence", Evidence.line(variant.outcome()));
    json.add("assumes", Json.strings(variant.outcome().assumes()));
    Span span = variant.edit().span();
    JsonObject edit = new JsonObject();
    edit.addProperty("file", span.source().name());
    edit.addProperty("line", span.line());
    edit.addProperty("column", span.column());
    edit.addProperty("old", span.text());
    edit.addProperty("new", variant.edit().text());
    json.add("edit", edit);
    return json;
  }
}
