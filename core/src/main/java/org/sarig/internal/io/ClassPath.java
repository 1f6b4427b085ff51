package org.sarig.internal.io;

import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Finds the resources that other jars bring. */
public final class ClassPath {
  private ClassPath() {}

  /** Looks beside Sarig's classes, and then where the thread's class loader does. */
  public static @Nullable URL find(String resource) {
    URL url = ClassPath.class.getResource("/" + resource);
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return url == null && context != null ? context.getResource(resource) : url;
  }
}
