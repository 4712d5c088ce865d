package org.lemmata.manuscript;

import java.text.Normalizer;
import org.lemmata.syntax.Parser;

/** Names for claims, from labels and file names. */
final class ClaimNames {
  private ClaimNames() {}

  static String of(String label) {
    String words =
        Normalizer.normalize(label, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9]+", "_");
    return words.matches("[A-Za-z].*")
            && !Parser.reservedWords().contains(words)
            && !words.matches("suppose|end|complex")
        ? words
        : "label_" + words;
  }
}
