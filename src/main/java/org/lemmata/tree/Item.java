package org.lemmata.tree;

import org.lemmata.text.Span;

/** What a script lists, in order. */
public sealed interface Item permits Definition, Claim, Item.Section {
  Span span();

  record Section(String title, Span span) implements Item {}
}
