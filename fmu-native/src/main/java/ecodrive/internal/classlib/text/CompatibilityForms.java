package ecodrive.internal.classlib.text;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;

/**
 * Unicode's normal form KC, from a table that the build takes from the JDK. Each character is
 * replaced by its own form, and joined to the one before if the two have one. So it leaves alone
 * Hangul letters, marks that are out of their canonical order, and characters beyond U+FFFF.
 */
public final class CompatibilityForms {
  /** The name of the table among an FMU's resources. */
  public static final String RESOURCE = "nfkc.txt";

  private final Map<String, String> forms = new HashMap<>();

  /** The table alternates texts and their forms, each ended by a line feed. */
  public CompatibilityForms(byte[] table) {
    Iterator<String> lines = new String(table, StandardCharsets.UTF_8).lines().iterator();
    while (lines.hasNext()) {
      forms.put(lines.next(), lines.next());
    }
  }

  /** Runs on the JVM only. */
  public static byte[] table() {
    StringBuilder table = new StringBuilder();
    for (char c = 0x80; c < Character.MAX_VALUE; c++) {
      String single = String.valueOf(c);
      String form = Normalizer.normalize(single, Normalizer.Form.NFKC);
      String parts = Normalizer.normalize(single, Normalizer.Form.NFD);
      int last = parts.length() - 1;
      if (!form.equals(single)) {
        table.append(single).append('\n').append(form).append('\n');
      } else if (last > 0 && Character.UnicodeScript.of(c) != Character.UnicodeScript.HANGUL) {
        table.append(Normalizer.normalize(parts.substring(0, last), Normalizer.Form.NFC));
        table.append(parts.charAt(last)).append('\n').append(single).append('\n');
      }
    }
    return table.toString().getBytes(StandardCharsets.UTF_8);
  }

  public String normalize(String text) {
    StringBuilder normal = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      String single = text.substring(i, i + 1);
      normal.append(forms.getOrDefault(single, single));
      int pair = normal.length() - 2;
      String joined = pair < 0 ? null : forms.get(normal.substring(pair));
      if (joined != null) {
        normal.setLength(pair);
        normal.append(joined);
      }
    }
    return normal.toString();
  }
}
