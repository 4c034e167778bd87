package ecodrive.internal.compiler;

import org.teavm.extension.spi.substitution.SubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/**
 * Lets a class under {@code ecodrive.internal.classlib.java} stand in for the JDK's class of that
 * name. This module is ahead of TeaVM on the class path, so its rule comes first.
 */
public final class Substitutions implements SubstitutionPolicy {
  @Override
  public void contribute(SubstitutionSink sink) {
    sink.selectClasses(name -> name.startsWith("java."))
        .packagePrefix("ecodrive.internal.classlib");
  }
}
