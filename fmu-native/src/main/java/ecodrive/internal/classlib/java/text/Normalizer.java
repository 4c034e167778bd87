package ecodrive.internal.classlib.java.text;

import ecodrive.internal.classlib.system.Host;
import ecodrive.internal.classlib.text.CompatibilityForms;
import java.util.Objects;

/** Unicode's normal form KC. */
public final class Normalizer {
  /** The one form that an FMU has. */
  public enum Form {
    NFKC
  }

  private Normalizer() {}

  public static String normalize(CharSequence text, Form form) {
    String given = text.toString();
    return given.chars().allMatch(c -> c < 0x80) ? given : Table.FORMS.normalize(given);
  }

  /** Read only once a text needs it. */
  private static final class Table {
    static final CompatibilityForms FORMS =
        new CompatibilityForms(Objects.requireNonNull(Host.resource(CompatibilityForms.RESOURCE)));
  }
}
