package ecodrive.internal.controller.memory;

import ecodrive.internal.text.TextFile;

/** A later release wrote this memory. Unlike damage, that is never skipped. */
public final class NewerFormatException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  NewerFormatException(String file, String version) {
    super(
        TextFile.oneLine(file)
            + (": the memory has format version " + TextFile.quote(version))
            + (", newer than this release's " + Manifest.VERSION)
            + "; use a newer ecodrive or another memory.directory");
  }
}
