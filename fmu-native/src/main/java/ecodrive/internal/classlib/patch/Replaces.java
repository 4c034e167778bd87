package ecodrive.internal.classlib.patch;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public static method the body of the method of the same name and signature in a class of
 * TeaVM's library, or adds that method.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Replaces {
  /** The class, by the name that it has in the compiled program. */
  String value();

  /** Whether it is an instance method. The first parameter then stands for the object. */
  boolean instance() default false;
}
