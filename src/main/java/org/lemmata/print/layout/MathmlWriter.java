package org.lemmata.print.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lemmata.print.layout.Box.Glyph;
import org.lemmata.print.layout.Box.Role;

/** Boxes as MathML Core. */
public final class MathmlWriter {
  /** Where a formula is cut, best first. Browsers break no line inside a {@code math} element. */
  private static final List<Role> CUTS = List.of(Role.CONNECTIVE, Role.RELATION, Role.BINARY);

  /** A width in characters that fits a phone. */
  private static final double NARROW = 26;

  private static final String INFIX = "<mo form=\"infix\" stretchy=\"false\">";

  private MathmlWriter() {}

  private static String whole(Box box) {
    return "<math displaystyle=\"true\">" + row(box, "") + "</math>";
  }

  /** Nested spans of {@code math} elements, which wrap at the loosest operators first. */
  public static String breakable(Box box) {
    return "<span class=\"formula\">" + pieces(box, 0) + "</span>";
  }

  private static String pieces(Box box, int cut) {
    if (Extent.of(box).width() <= NARROW) {
      return whole(box);
    } else if (cut == CUTS.size()) {
      Box opened = opened(box);
      return opened.items().equals(box.items()) ? whole(box) : pieces(opened, 0);
    }
    List<List<Box>> parts = new ArrayList<>();
    for (Box item : box.items()) {
      if (parts.isEmpty() || item.is(CUTS.get(cut))) {
        parts.add(new ArrayList<>());
      }
      parts.get(parts.size() - 1).add(item);
    }
    if (parts.size() == 1) {
      return pieces(box, cut + 1);
    }
    return parts.stream()
        .map(part -> "<span>" + pieces(Box.row(part), cut + 1) + "</span>")
        .collect(Collectors.joining());
  }

  /** With each wide bracket that need not grow as loose glyphs, so that it can break inside. */
  private static Box opened(Box box) {
    List<Box> items = new ArrayList<>();
    for (Box item : box.items()) {
      if (item instanceof Box.Fence f
          && Extent.of(f).width() > NARROW / 2
          && Extent.of(f.body()).lines() < 2) {
        items.add(f.open());
        items.addAll(signed(f.body()).items());
        items.add(f.close());
      } else {
        items.add(item);
      }
    }
    return Box.row(items);
  }

  private static String row(Box box, String font) {
    List<Box> items = box.items();
    String xml = items.stream().map(item -> item(item, font)).collect(Collectors.joining());
    return items.size() == 1 ? xml : tag("mrow", xml);
  }

  /** TeX puts no space around the operators of a script, and browsers would. */
  private static String script(Box box, String font) {
    return inner(box, font).replace(INFIX, "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">");
  }

  /** A sign that opens a script, a cell or a bracket has no left operand. */
  private static String inner(Box box, String font) {
    return row(signed(box), font);
  }

  private static Box signed(Box box) {
    List<Box> items = new ArrayList<>(box.items());
    if (box.first().equals(Glyphs.MINUS)) {
      items.set(0, Glyphs.NEGATIVE);
    }
    return Box.row(items);
  }

  private static String item(Box box, String font) {
    if (box instanceof Glyph glyph) {
      return glyph(glyph, font);
    } else if (box instanceof Box.Words words) {
      return tag("mtext", Markup.escape(words.text().replace(' ', '\u00A0')));
    } else if (box instanceof Box.Fraction f) {
      String rule = f.ruled() ? "" : " linethickness=\"0\"";
      return "<mfrac" + rule + ">" + inner(f.above(), font) + inner(f.below(), font) + "</mfrac>";
    } else if (box instanceof Box.Scripts s) {
      return scripts(s, font);
    } else if (box instanceof Box.Fence f) {
      boolean tall = Extent.of(f.body()).lines() >= 2;
      return tag("mrow", fence(f.open(), tall) + inner(f.body(), font) + fence(f.close(), tall));
    } else if (box instanceof Box.Root root) {
      return tag("mroot", inner(root.body(), font) + script(root.degree(), font));
    } else if (box instanceof Box.Marked marked) {
      return marked(marked, font);
    } else if (box instanceof Box.Table table) {
      return table(table, font);
    }
    return row(Box.empty(), font);
  }

  private static String glyph(Glyph glyph, String font) {
    String shown = Markup.escape(glyph.shown());
    String styled = Markup.escape(Marks.inFont(font, glyph.shown()));
    boolean upright = glyph.is(Role.CAPITAL) || font.equals("mathrm");
    return switch (glyph.role()) {
      case LETTER, CAPITAL ->
          upright
              ? "<mi mathvariant=\"normal\">" + styled + "</mi>"
              : glyph.shown().length() > 1
                  ? "<mi class=\"word\">" + styled + "</mi>"
                  : tag("mi", styled);
      case NUMBER -> tag("mn", styled);
      case FUNCTION -> "<mi mathvariant=\"normal\">" + shown + "</mi>";
      case ORDINARY, OPEN, CLOSE -> fence(glyph, false);
      case TIMES ->
          "<mo lspace=\"0\" rspace=\""
              + (glyph.tex().isEmpty() ? "0" : "0.17em")
              + "\">&#x2062;</mo>";
      case BINARY, RELATION -> INFIX + shown + "</mo>";
      case CONNECTIVE ->
          "<mo lspace=\"0.8em\" rspace=\"0.8em\" stretchy=\"false\">" + shown + "</mo>";
      case PUNCTUATION -> "<mo lspace=\"0\" rspace=\"0.17em\">" + shown + "</mo>";
      case LARGE ->
          shown.length() > 1
              ? "<mo lspace=\"0\" rspace=\"0.17em\">" + shown + "</mo>"
              : tag("mo", shown);
      case SPACE -> "<mspace width=\"" + shown + "em\"></mspace>";
    };
  }

  private static String fence(Glyph glyph, boolean stretchy) {
    return "<mo stretchy=\""
        + stretchy
        + "\" lspace=\"0\" rspace=\"0\">"
        + Markup.escape(glyph.shown())
        + "</mo>";
  }

  private static String scripts(Box.Scripts scripts, String font) {
    boolean limits = scripts.base().is(Role.LARGE) && !scripts.base().equals(Glyphs.of("int"));
    String base = row(scripts.base(), font);
    if (scripts.sup().isEmpty()) {
      return tag(limits ? "munder" : "msub", base + script(scripts.sub(), font));
    } else if (scripts.sub().isEmpty()) {
      return tag(limits ? "mover" : "msup", base + script(scripts.sup(), font));
    }
    String both = script(scripts.sub(), font) + script(scripts.sup(), font);
    return tag(limits ? "munderover" : "msubsup", base + both);
  }

  private static String marked(Box.Marked marked, String font) {
    String command = marked.command();
    if (Marks.isFont(command)) {
      return inner(marked.body(), command);
    }
    String body = inner(marked.body(), font);
    String accent = tag("mo", Marks.accent(command).orElse(""));
    return switch (command) {
      case "sqrt" -> tag("msqrt", body);
      case "underline" -> "<munder accentunder=\"true\">" + body + accent + "</munder>";
      default -> "<mover accent=\"true\">" + body + accent + "</mover>";
    };
  }

  private static String table(Box.Table table, String font) {
    String layout = table.layout().name().toLowerCase(Locale.ROOT);
    String style = table.layout() == Box.Layout.STACK ? "" : " displaystyle=\"true\"";
    StringBuilder xml = new StringBuilder("<mtable class=\"" + layout + "\"" + style + ">");
    for (List<Box> cells : table.rows()) {
      xml.append("<mtr>");
      cells.forEach(cell -> xml.append(tag("mtd", inner(cell, font))));
      xml.append("</mtr>");
    }
    return xml.append("</mtable>").toString();
  }

  private static String tag(String name, String content) {
    return "<" + name + ">" + content + "</" + name + ">";
  }
}
