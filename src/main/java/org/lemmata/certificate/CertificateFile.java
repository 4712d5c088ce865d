package org.lemmata.certificate;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.concurrent.CancellationException;
import org.lemmata.kernel.Certificate;
import org.lemmata.kernel.Kernel;
import org.lemmata.kernel.Theorem;
import org.lemmata.kernel.term.Budget;
import org.lemmata.kernel.term.Stuck;
import org.lemmata.prover.text.Wording;
import org.lemmata.tree.Claim;
import org.lemmata.tree.Script;

/** The text of one certificate's file, and what the kernel makes of it. */
public final class CertificateFile {
  /** Raised whenever a step or the order of the kernel's questions changes. */
  static final int FORMAT = 2;

  private static final long WORK_FOR_READING = 20_000_000;

  private CertificateFile() {}

  /** Why a file proves nothing, in words for the user. */
  public static final class Rejected extends Exception {
    private static final long serialVersionUID = 1;

    Rejected(String reason) {
      super(reason, null, false, false);
    }
  }

  public static String text(Claim claim, Certificate certificate, String version) {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("version", version);
    json.addProperty("claim", claim.name());
    CertificateWriter.json(certificate).asMap().forEach(json::add);
    return json + "\n";
  }

  /** The theorem that a text proves for a claim of a script. */
  public static Theorem replay(String text, Claim claim, Script script, String version)
      throws Rejected {
    try {
      return Kernel.check(claim, read(text, claim, script, version));
    } catch (Stuck refusal) {
      throw new Rejected(
          "the certificate does not prove what the claim now says; the kernel requires that "
              + Wording.of(refusal));
    }
  }

  private static Certificate read(String text, Claim claim, Script script, String version)
      throws Rejected {
    long before = Budget.left();
    Budget.allow(WORK_FOR_READING);
    try {
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      if (!json.get("format").getAsString().equals(String.valueOf(FORMAT))
          || !json.get("version").getAsString().equals(version)) {
        throw new Rejected(
            "the certificate is from another version of Lemmata; write it again with `check --certificates`");
      } else if (!json.get("claim").getAsString().equals(claim.name())) {
        throw new Rejected("the certificate is for another claim");
      }
      return CertificateReader.read(json, claim, script);
    } catch (Stuck | CancellationException passedOn) {
      throw passedOn;
    } catch (RuntimeException | StackOverflowError misfit) {
      throw new Rejected("the certificate is damaged");
    } finally {
      Budget.allow(before);
    }
  }
}
