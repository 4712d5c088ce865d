package org.lemmata.cache;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Optional;
import org.lemmata.number.Rational;
import org.lemmata.verdict.Counterexample;

/** Records as JSON and back. */
final class Codec {
  private static final Gson GSON =
      new GsonBuilder()
          .disableHtmlEscaping()
          .registerTypeHierarchyAdapter(Counterexample.Coordinate.class, new Coordinates())
          .create();

  private Codec() {}

  static String write(Object value) {
    return GSON.toJson(value);
  }

  static <T> Optional<T> read(String text, Class<T> type) {
    try {
      return Optional.ofNullable(GSON.fromJson(text, type));
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  /** An exact value is a list of one text, a written one adds a null, and a root has three. */
  private static final class Coordinates extends TypeAdapter<Counterexample.Coordinate> {
    @Override
    public void write(JsonWriter out, Counterexample.Coordinate coordinate) throws IOException {
      out.beginArray();
      if (coordinate instanceof Counterexample.Root root) {
        out.value(root.polynomial()).value(root.above().toString()).value(root.below().toString());
      } else if (coordinate instanceof Counterexample.Written written) {
        out.value(written.text()).nullValue();
      } else {
        out.value(((Counterexample.Exact) coordinate).value().toString());
      }
      out.endArray();
    }

    @Override
    public Counterexample.Coordinate read(JsonReader in) throws IOException {
      in.beginArray();
      String first = in.nextString();
      if (in.peek() == JsonToken.NULL) {
        in.nextNull();
        in.endArray();
        return new Counterexample.Written(first);
      }
      Counterexample.Coordinate coordinate =
          in.hasNext()
              ? new Counterexample.Root(
                  first, Rational.parse(in.nextString()), Rational.parse(in.nextString()))
              : new Counterexample.Exact(Rational.parse(first));
      in.endArray();
      return coordinate;
    }
  }
}
